// A font's page holds the letter in red, that with its outline in green, and both with the shadow in blue.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Vector.glsllib"

varying vec2 texCoord1;
varying vec4 vertColor;

uniform highp sampler2D m_VectorMap;
uniform sampler2D m_ColorMap;
uniform vec4 m_Color;
uniform vec4 m_OutlineColor;
uniform vec4 m_ShadowColor;
uniform float m_AlphaDiscardThreshold;

void main() {
    vec4 page = vector_color(m_VectorMap, m_ColorMap, texCoord1, vec4(1.0, -1.0, 0.0, 1.0), false);
    vec4 color = vec4(1.0);
    #ifdef HAS_COLOR
        color *= m_Color;
    #endif
    #ifdef HAS_VERTEXCOLOR
        color *= vertColor;
    #endif
    #if VECTOR_PAINTS > 1
        vec3 shares = max(page.rgb - vec3(0.0, page.rg), 0.0) * vec3(1.0, m_OutlineColor.a, m_ShadowColor.a);
        float covered = shares.r + shares.g + shares.b;
        color.rgb = mat3(color.rgb, m_OutlineColor.rgb, m_ShadowColor.rgb) * shares / max(covered, 1e-4);
        color.a *= covered;
    #endif
    color.a *= page.a;
    if (color.a < m_AlphaDiscardThreshold) {
        discard;
    }
    gl_FragColor = color;
}
