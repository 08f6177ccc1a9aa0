#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/CutOut.glsllib"

void main() {
    cutOut_discard();
    gl_FragColor = vec4(1.0);
}
