// Darkens what lies in shadow, behind the engine's PostShadow.vert.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Shadowing.glsllib"
#import "Shaders/Pinchmap/Material/CutOut.glsllib"

void main() {
    cutOut_discard();
    gl_FragColor = shadowing();
}
