#import "Common/ShaderLib/GLSLCompat.glsllib"

// With no light to shade it, a normal bake alone is drawn as its encoded normal.
#if defined(NORMAL_BAKED) && !defined(COLOR_BAKED) && !defined(SLOT_COLOR_MAP)
    #define SHOW_NORMAL
#endif
#import "Shaders/Pinchmap/Material/Slots.glsllib"
#import "Shaders/Pinchmap/Material/Hsv.glsllib"

varying vec2 texCoord1;
varying vec2 texCoord2;
varying vec4 vertColor;

uniform vec4 m_Color;
uniform sampler2D m_LightMap;
uniform float m_AlphaDiscardThreshold;
uniform float m_DesaturationValue;

const vec3 REC709_LUMA = vec3(0.2126, 0.7152, 0.0722);

void main() {
    vec2 uv = surface_uv(texCoord1);
    vec4 color = slots_read(uv).color;
    #ifdef HAS_COLOR
        color *= m_Color;
    #endif
    #ifdef HAS_VERTEXCOLOR
        color *= vertColor;
    #endif
    #ifdef HAS_LIGHTMAP
        #ifdef SEPARATE_TEXCOORD
            uv = texCoord2;
        #endif
        color.rgb *= texture(m_LightMap, uv).rgb;
    #endif
    color.rgb = hsv_offset(color.rgb);
    #ifdef DESATURATION
        color.rgb += (dot(color.rgb, REC709_LUMA) - color.rgb) * m_DesaturationValue;
    #endif
    #ifdef DISCARD_ALPHA
        if (color.a < m_AlphaDiscardThreshold) {
            discard;
        }
    #endif
    gl_FragColor = color;
}
