#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform vec4 m_Color;

attribute vec3 inPosition;
attribute vec2 inTexCoord;
varying vec2 texCoord;
varying vec4 color;

#ifdef VERTEX_COLOR
    attribute vec4 inColor;
#endif

// A region that lies in the mesh leaves the material the same for every region, so that they batch.
#ifdef MESH_REGIONS
    attribute vec4 inTexCoord2;
    varying vec4 meshRegion;
#endif

void main() {
    texCoord = inTexCoord;
    color = m_Color;
    #ifdef VERTEX_COLOR
        color *= inColor;
    #endif
    #ifdef MESH_REGIONS
        meshRegion = inTexCoord2;
    #endif
    gl_Position = g_WorldViewProjectionMatrix * vec4(inPosition, 1.0);
}
