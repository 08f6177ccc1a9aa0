package io.github.pinchmap;

import com.jme3.material.MaterialDef;
import com.jme3.material.TechniqueDef;

/**
 * Carries the per-vertex stretch through any vertex shader. The engine's cannot be imported and pass no spare varying
 * in the shadow passes, so a macro ahead of the source renames their {@code main} and calls it from a new one.
 */
final class VertexStretchRelay {
    /** The material parameter that makes a fragment shader read the varying. */
    static final String PARAMETER = "VertexStretch";

    /** Linking drops the attribute and the varying from shaders that do not read them. */
    private static final String PROLOGUE = """
            #ifdef VERTEX_SHADER
            #define main stretch_main(); attribute vec2 inTexCoord8; varying vec2 vertexStretch; \
            void main() { stretch_main(); vertexStretch = inTexCoord8; } void stretch_main
            #endif
            """;

    private VertexStretchRelay() {}

    /** Prepares every technique that has a define for the parameter. A second call changes nothing. */
    static synchronized void installIn(MaterialDef definition) {
        for (String name : definition.getTechniqueDefsNames()) {
            for (TechniqueDef technique : definition.getTechniqueDefs(name)) {
                String prologue = technique.getShaderPrologue();
                if (technique.getShaderParamDefine(PARAMETER) != null && !prologue.contains(PROLOGUE)) {
                    technique.setShaderPrologue(prologue + PROLOGUE);
                }
            }
        }
    }
}
