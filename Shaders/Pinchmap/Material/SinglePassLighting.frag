// Blinn-Phong for a batch of lights, behind the engine's SPLighting.vert.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/EngineVersion.glsllib"
#import "Shaders/Pinchmap/Material/Phong.glsllib"
#import "Shaders/Pinchmap/Material/Lights.glsllib"
#import "Shaders/Pinchmap/Material/Fog.glsllib"

// Before 3.10 the stock material does not compile with fog, so there fog measures its own distance.
#if defined(FOG) && defined(ENGINE_3_10)
    varying float fogDistance;
    #define TO_EYE(measured) fogDistance
#else
    #define TO_EYE(measured) (measured)
#endif

#ifdef VERTEX_LIGHTING

void main() {
    vec2 uv = surface_uv(texCoord);
    PhongSurface surface = phong_read(uv, uv);
    vec3 lit = (AmbientSum + DiffuseSum.rgb) * surface.diffuse + SpecularSum * surface.specular;
    gl_FragColor = vec4(fog_apply(lit, TO_EYE(1.0 / gl_FragCoord.w)), surface.alpha);
}

#else

uniform vec4 g_LightData[NB_LIGHTS];
varying vec3 vPos;
varying vec3 vNormal;
#ifdef NORMALMAP
    varying vec4 vTangent;
#endif

// A view-space direction in the space that the normal is in.
vec3 inNormalsSpace(vec3 direction) {
    #ifdef NORMALMAP
        vec3 normal = vNormal;
        vec3 tangent = vTangent.xyz;
        #ifdef ENGINE_3_10
            normal = normalize(normal);
            tangent = normalize(tangent - dot(tangent, normal) * normal);
        #endif
        direction = direction * mat3(tangent, vTangent.w * cross(normal, tangent), gl_FrontFacing ? normal : -normal);
    #endif
    return normalize(direction);
}

void main() {
    vec3 toEye = inNormalsSpace(-vPos);
    vec2 uv = surface_uv(texCoord);
    #ifdef PARALLAX
        PhongSurface surface = phong_read(relief_parallax(uv, toEye), uv);
    #else
        PhongSurface surface = phong_read(uv, uv);
    #endif
    #ifndef NORMALMAP
        surface.normal = normalize(gl_FrontFacing ? vNormal : -vNormal);
    #endif

    vec3 lit = AmbientSum * surface.diffuse;
    for (int light = 0; light < NB_LIGHTS; light += 3) {
        vec4 colorAndType = g_LightData[light];
        vec4 toLight;
        vec3 lightOffset;
        vec4 place = lights_place(g_LightData[light + 1]);
        lightComputeDir(vPos, colorAndType.w, place, toLight, lightOffset);
        if (colorAndType.w > 1.0) {
            toLight.w *= computeSpotFalloff(g_LightData[light + 2], lightOffset);
        }
        vec2 factors = computeLighting(surface.normal, toEye, inNormalsSpace(toLight.xyz), toLight.w, m_Shininess);

        #ifdef USE_REFLECTION
            // As in the stock material, each light's reflection multiplies the last one's.
            surface.specular *= phong_reflection(factors.y);
            vec3 specular = phong_ramp(1.0);
        #else
            vec3 specular = SpecularSum * phong_ramp(factors.y);
        #endif
        vec3 diffuse = DiffuseSum.rgb * phong_ramp(factors.x);
        lit += colorAndType.rgb * (diffuse * surface.diffuse + specular * surface.specular);
    }
    gl_FragColor = vec4(fog_apply(lit, TO_EYE(length(vPos))), surface.alpha);
}

#endif
