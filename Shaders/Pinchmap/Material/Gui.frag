#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Sprite.glsllib"

varying vec2 texCoord;
varying vec4 color;
uniform vec4 m_Region;
#ifdef MESH_REGIONS
    varying vec4 meshRegion;
#endif

void main() {
    vec2 uv = surface_uv(texCoord);
    #if defined(HAS_REGION)
        uv = sprite_uv(uv, m_Region);
    #elif defined(MESH_REGIONS)
        uv = sprite_uv(uv, meshRegion);
    #endif
    gl_FragColor = slots_read(uv).color * color;
}
