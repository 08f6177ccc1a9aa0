#import "Common/ShaderLib/GLSLCompat.glsllib"
#define BILEVEL_EXACT_FETCH
#import "Shaders/Pinchmap/Bilevel.glsllib"
#import "Demo/Surfaces.glsllib"

uniform sampler2D m_LevelMap;
uniform vec4 m_ColorTransform;
varying vec2 texCoord;

void main() {
    float inside = bilevel_coverage(m_LevelMap, texCoord, m_ColorTransform, false);
    gl_FragColor = vec4(mix(malachite(texCoord), gold(texCoord), inside), 1.0);
}
