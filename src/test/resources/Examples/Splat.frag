#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Pinchmap.glsllib"

uniform sampler2D m_ColorMap, m_PinchMap, m_Grass, m_Rock, m_Sand, m_Road;
uniform vec4 m_ColorTransform;
varying vec2 texCoord;

void main() {
    vec4 weights = pinchmap_read(m_PinchMap, m_ColorMap, texCoord, m_ColorTransform, false);
    vec2 tiled = texCoord * 64.0;
    gl_FragColor = weights.r * texture2D(m_Grass, tiled) + weights.g * texture2D(m_Rock, tiled)
            + weights.b * texture2D(m_Sand, tiled) + weights.a * texture2D(m_Road, tiled);
}
