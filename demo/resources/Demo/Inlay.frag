#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Bilevel.glsllib"
#import "Demo/Surfaces.glsllib"

uniform sampler2D m_LevelMap;
uniform sampler2D m_LevelFarMap;
uniform vec4 m_ColorTransform;
varying vec2 texCoord;

void main() {
    float inside = bilevel_coverage(m_LevelMap, m_LevelFarMap, texCoord, m_ColorTransform, false);
    gl_FragColor = vec4(mix(malachite(texCoord), gold(texCoord), inside), 1.0);
}
