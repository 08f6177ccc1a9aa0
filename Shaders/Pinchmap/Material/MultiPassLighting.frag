// Blinn-Phong for one light, behind the engine's Lighting.vert.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Phong.glsllib"
#import "Shaders/Pinchmap/Material/Fog.glsllib"

#ifdef VERTEX_LIGHTING
    varying vec2 vertexLightValues;
#else
    uniform vec4 g_LightDirection;
    // With a normal map, the directions to the eye and the light arrive in tangent space.
    varying vec3 vViewDir;
    varying vec4 vLightDir;
    varying vec3 lightVec;
    #ifndef NORMALMAP
        varying vec3 vNormal;
    #endif
    #ifdef PARALLAX
        varying vec3 vViewDirPrlx;
    #endif
#endif

#ifdef FOG
    varying float fogDistance;
#endif

void main() {
    vec2 uv = surface_uv(texCoord);
    #ifdef PARALLAX
        PhongSurface surface = phong_read(relief_parallax(uv, vViewDirPrlx), uv);
    #else
        PhongSurface surface = phong_read(uv, uv);
    #endif

    float cone = 1.0;
    #ifdef VERTEX_LIGHTING
        vec2 factors = vertexLightValues;
    #else
        #ifndef NORMALMAP
            surface.normal = normalize(vNormal);
        #endif
        if (g_LightDirection.w != 0.0) {
            cone = computeSpotFalloff(g_LightDirection, lightVec);
        }
        vec2 factors = computeLighting(
                surface.normal, normalize(vViewDir), normalize(vLightDir.xyz), vLightDir.w * cone, m_Shininess);
    #endif

    #if !defined(USE_REFLECTION) || defined(VERTEX_LIGHTING)
        vec3 specular = SpecularSum * phong_ramp(factors.y);
    #elif defined(COLORRAMP)
        vec3 specular = phong_reflection(1.0) * phong_ramp(factors.y);
    #else
        vec3 specular = phong_reflection(factors.y);
    #endif
    vec3 ambient = AmbientSum * surface.diffuse;
    vec3 direct = DiffuseSum.rgb * surface.diffuse;
    #ifdef COLORRAMP
        vec3 lit = (ambient + direct) * phong_ramp(factors.x) + specular * surface.specular;
    #else
        vec3 lit = ambient + direct * factors.x + specular * surface.specular;
    #endif
    #ifdef FOG
        lit = fog_apply(lit, fogDistance);
    #endif

    // Outside a spot light's cone, the stock material has neither fog nor reflection.
    gl_FragColor = vec4(cone > 0.0 ? lit : ambient, surface.alpha);
}
