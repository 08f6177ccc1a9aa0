// View-space normals for screen-space effects, behind normal.vert of jme3-effects.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Slots.glsllib"

varying vec3 normal;
varying vec2 texCoord;
uniform float m_AlphaDiscardThreshold;

void main() {
    #ifdef DISCARD_ALPHA
        if (slots_read(surface_uv(texCoord)).color.a < m_AlphaDiscardThreshold) {
            discard;
        }
    #endif
    gl_FragColor = vec4(0.5 + normal * vec3(0.5, 0.5, -0.5), 1.0);
}
