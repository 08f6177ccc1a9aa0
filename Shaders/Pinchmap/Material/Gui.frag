#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Sprite.glsllib"

varying vec2 texCoord;
varying vec4 color;
uniform vec4 m_Region;

void main() {
    vec2 uv = surface_uv(texCoord);
    #ifdef HAS_REGION
        uv = sprite_uv(uv, m_Region);
    #endif
    gl_FragColor = slots_read(uv).color * color;
}
