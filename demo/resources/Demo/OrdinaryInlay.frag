#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Demo/Surfaces.glsllib"

uniform sampler2D m_ColorMap;
varying vec2 texCoord;

void main() {
    // The red of the ornament's two colours is 35 and 242.
    float inside = clamp((texture(m_ColorMap, texCoord).r * 255.0 - 35.0) / 207.0, 0.0, 1.0);
    gl_FragColor = vec4(mix(malachite(texCoord), gold(texCoord), inside), 1.0);
}
