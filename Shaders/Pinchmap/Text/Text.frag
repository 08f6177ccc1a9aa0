// A glyph's colour, or with TEXT_GLOW what a bloom filter blurs.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Text/Page.glsllib"

varying vec2 texCoord;
flat in vec4 textColor;

uniform vec4 m_OutlineColor;
uniform vec4 m_ShadowColor;
uniform vec4 m_GlowColor;
uniform float m_AlphaDiscardThreshold;

// Anything fainter rounds to nothing, and must not write depth.
const float TEXT_FAINTEST = 1.0 / 1024.0;

// The glyphs over a pixel: what they cover together, and the sums of their layers.
struct Glyphs {
    vec3 page;
    vec3 own;
    vec3 total;
    vec3 later;
};

#ifdef TEXT_NEIGHBOURS
    // The two glyphs before this one and the two after: the bounds of their ink, and the way there from this one's UV.
    flat in mat4 neighbourBounds;
    flat in vec4 earlierShifts;
    flat in vec4 laterShifts;
    uniform vec2 m_GlyphMargin;

    bool isOver(vec4 bounds, vec2 shift, vec2 reach) {
        vec2 outside = max(bounds.xy - texCoord - shift, texCoord + shift - bounds.zw);
        return bounds.z > 0.0 && all(lessThan(outside, reach));
    }

    Glyphs glyphsHere(vec2 uvDx, vec2 uvDy) {
        #ifdef TEXT_UPRIGHT
            vec2 reach = 0.5 * abs(m_UvPerPixel);
        #else
            vec2 reach = min(1.5 * (abs(uvDx) + abs(uvDy)), m_GlyphMargin);
        #endif
        // A bit for each glyph that is yet to be read, this one first.
        int left = 1
                + 2 * int(isOver(neighbourBounds[0], earlierShifts.xy, reach))
                + 4 * int(isOver(neighbourBounds[1], earlierShifts.zw, reach))
                + 8 * int(isOver(neighbourBounds[2], laterShifts.xy, reach))
                + 16 * int(isOver(neighbourBounds[3], laterShifts.zw, reach));
        Glyphs glyphs = Glyphs(vec3(0.0), vec3(0.0), vec3(0.0), vec3(0.0));
        do {
            int bit = left & -left;
            vec4 shifts = bit < 8 ? earlierShifts : laterShifts;
            vec2 shift = bit <= 1 ? vec2(0.0) : bit == 2 || bit == 8 ? shifts.xy : shifts.zw;
            vec3 page = text_page(texCoord + shift, uvDx, uvDy);
            vec3 layers = text_layers(page);
            glyphs.page += page * (1.0 - glyphs.page);
            glyphs.own += float(bit == 1) * layers;
            glyphs.total += layers;
            glyphs.later += float(bit >= 8) * layers;
            left -= bit;
        } while (left != 0);
        return glyphs;
    }
#else
    Glyphs glyphsHere(vec2 uvDx, vec2 uvDy) {
        vec3 page = text_page(texCoord, uvDx, uvDy);
        return Glyphs(page, text_layers(page), text_layers(page), vec3(0.0));
    }
#endif

void main() {
    Glyphs glyphs = glyphsHere(dFdx(texCoord), dFdy(texCoord));
    mat3 colors = mat3(textColor.rgb, m_OutlineColor.rgb, m_ShadowColor.rgb);
    #ifdef TEXT_GLOW
        colors = mat3(0.0);
        #ifdef HAS_GLOWCOLOR
            colors[0] = m_GlowColor.rgb;
        #endif
    #endif

    #if VECTOR_PAINTS > 1
        // The glyphs are one shape, with every letter over every outline. Each draws its share of each layer, so much
        // stronger as those after it will dim it.
        vec3 layers = text_layers(glyphs.page) * vec3(1.0, m_OutlineColor.a, m_ShadowColor.a) * textColor.a;
        vec3 weights = layers / max(glyphs.total, 1e-5);
        float opacity = dot(layers, vec3(1.0));
        float own = max(dot(glyphs.own, weights), 1e-6);
        vec4 color = vec4(colors * (glyphs.own * weights) / own, own / max(1.0 - dot(glyphs.later, weights), own));
    #else
        float opacity = glyphs.page.r * textColor.a;
        float own = opacity;
        vec4 color = vec4(colors[0], opacity);
    #endif
    if (own < TEXT_FAINTEST || opacity < m_AlphaDiscardThreshold) {
        discard;
    }
    gl_FragColor = color;
}
