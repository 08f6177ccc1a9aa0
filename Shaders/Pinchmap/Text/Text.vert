// A glyph's quad, as GlyphQuads has prepared it.
#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform vec4 m_Color;

attribute vec3 inPosition;
attribute vec2 inTexCoord;
attribute vec4 inColor;

varying vec2 texCoord;
flat out vec4 textColor;

#ifdef TEXT_UPRIGHT
    uniform vec2 g_Resolution;
    uniform vec2 m_UvPerPixel;
    // From this corner to that of the ink.
    attribute vec2 inTexCoord2;
#endif

#ifdef TEXT_NEIGHBOURS
    attribute vec4 inTexCoord3;
    attribute vec4 inTexCoord4;
    attribute vec4 inTexCoord5;
    attribute vec4 inTexCoord6;
    attribute vec4 inTexCoord7;
    attribute vec4 inTexCoord8;
    flat out mat4 neighbourBounds;
    flat out vec4 earlierShifts;
    flat out vec4 laterShifts;
#endif

void main() {
    gl_Position = g_WorldViewProjectionMatrix * vec4(inPosition, 1.0);
    texCoord = inTexCoord;
    textColor = vec4(1.0);
    #ifdef HAS_COLOR
        textColor *= m_Color;
    #endif
    #ifdef HAS_VERTEXCOLOR
        textColor *= inColor;
    #endif

    #ifdef TEXT_UPRIGHT
        // Shrinks the quad to the pixels that its ink touches. They are whole, so multisampling takes nothing off them.
        vec2 toPixels = 0.5 * g_Resolution / gl_Position.w;
        vec2 corner = (gl_Position.xy + gl_Position.w) * toPixels;
        vec2 inset = (g_WorldViewProjectionMatrix * vec4(inTexCoord2, 0.0, 0.0)).xy * toPixels;
        vec2 inward = sign(inset);
        vec2 move = inward * (floor(inward * (corner + inset) + 1e-3) - inward * corner);
        gl_Position.xy += move / toPixels;
        texCoord += move * m_UvPerPixel;
    #endif

    #ifdef TEXT_NEIGHBOURS
        neighbourBounds = mat4(inTexCoord3, inTexCoord4, inTexCoord5, inTexCoord6);
        earlierShifts = inTexCoord7;
        laterShifts = inTexCoord8;
    #endif
}
