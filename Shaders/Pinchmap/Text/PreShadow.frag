// A letter casts its own shape, until it has half faded.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Text/Page.glsllib"

varying vec2 texCoord;
flat in vec4 textColor;

void main() {
    if (min(text_body(texCoord), textColor.a) < 0.5) {
        discard;
    }
    gl_FragColor = vec4(1.0);
}
