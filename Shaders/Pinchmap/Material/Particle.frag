// With SOFT, a particle fades as it nears the scene behind it.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Sprite.glsllib"

varying vec2 quadUv;
varying vec4 image;
varying vec4 tint;

#ifdef SOFT
    #import "Common/ShaderLib/MultiSample.glsllib"
    uniform DEPTHTEXTURE m_DepthTexture;
    uniform float m_Softness;
    varying vec4 clipPosition;
#endif

// The engine does not draw a particle this faint.
const float FAINTEST = 0.01;

void main() {
    #ifdef POINT_SPRITE
        vec2 uv = mix(image.xy, image.zw, gl_PointCoord);
    #else
        vec2 uv = quadUv;
    #endif
    // A game's own sheet is read up to its images' borders, as the stock material reads it.
    #if defined(HAS_SHEET_SIZE) && defined(COLOR_BAKED)
        vec2 held = sprite_uv(uv, vec4(min(image.xy, image.zw), max(image.xy, image.zw)));
        uv = sprite_hasOwnPixels() ? uv : held;
    #endif
    vec4 color = slots_read(surface_uv(uv)).color * tint;
    bool hidden = tint.a <= FAINTEST;
    #ifdef SOFT
        float sceneDepth = fetchTextureSample(m_DepthTexture, 0.5 + 0.5 * clipPosition.xy / clipPosition.w, 0).r;
        float gap = (2.0 * sceneDepth - 1.0) * clipPosition.w - clipPosition.z;
        hidden = hidden || gap <= 0.0;
        color.a *= clamp(gap * m_Softness, 0.0, 1.0);
    #endif
    if (hidden) {
        discard;
    }
    gl_FragColor = color;
}
