// Darkens the letters that lie in shadow, and not their boxes.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Shadowing.glsllib"
#import "Shaders/Pinchmap/Text/Page.glsllib"

varying vec2 texCoord;

void main() {
    float body = text_body(texCoord);
    gl_FragColor = mix(vec4(1.0), shadowing(), body);
}
