// The engine's own cannot tell the fragments of a quad which image of the sheet they belong to.
#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform mat4 g_WorldMatrix;
uniform vec3 g_CameraPosition;
uniform float m_Quadratic;
uniform vec2 m_SheetSize;

attribute vec3 inPosition;
attribute vec4 inColor;
attribute vec4 inTexCoord;

varying vec2 quadUv;
varying vec4 image; // its UV at one corner, then at the opposite one
varying vec4 tint;
varying vec4 clipPosition;

#ifdef POINT_SPRITE
    attribute float inSize;
    // As the engine scales its points.
    const float PIXELS_PER_UNIT = 4.0;
#endif

void main() {
    clipPosition = g_WorldViewProjectionMatrix * vec4(inPosition, 1.0);
    gl_Position = clipPosition;
    quadUv = inTexCoord.xy;
    image = inTexCoord;
    tint = inColor;
    #if defined(POINT_SPRITE)
        vec3 toEye = g_CameraPosition - (g_WorldMatrix * vec4(inPosition, 1.0)).xyz;
        float pixels = PIXELS_PER_UNIT * m_Quadratic * inSize / length(toEye);
        gl_PointSize = max(pixels, 1.0);
        #ifndef SOFT
            tint.a *= min(pixels, 1.0);
        #endif
    #elif defined(HAS_SHEET_SIZE)
        // An emitter lists a quad's corners from the left, and those of greater V first.
        vec2 corner = vec2(gl_VertexID & 1, 1 - ((gl_VertexID >> 1) & 1));
        image = quadUv.xyxy + (vec4(0.0, 0.0, 1.0, 1.0) - corner.xyxy) / m_SheetSize.xyxy;
    #endif
}
