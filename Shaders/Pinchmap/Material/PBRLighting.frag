// The engine's physically based lighting, with colour and normal taken from the slots.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Relief.glsllib"
#import "Shaders/Pinchmap/Material/Lights.glsllib"
#import "Shaders/Pinchmap/Material/Hsv.glsllib"

// The engine's library reads the other maps. It is told of none that the slots have read.
#ifdef NORMALMAP
    #define SLOT_NORMAL
    #undef NORMALMAP
#endif
#undef PARALLAXMAP

// The library has no way to be given a UV, so its fetches are redirected to this one, or to the colour slot's lookup.
vec2 libraryUv;
Slots librarySlots;
bool libraryFollows;
#undef texture2D
#define texture2D(map, ignoredUv) (libraryFollows ? slots_follow(map, librarySlots) : texture(map, libraryUv))

// Engine 3.9 misspells this name.
#define m_GlossinesMap m_GlossinessMap

#define ENABLE_PBRLightingUtils_getWorldTangent 1
#define ENABLE_PBRLightingUtils_readPBRSurface 1
#define ENABLE_PBRLightingUtils_computeDirectLightContribution 1
#define ENABLE_PBRLightingUtils_computeProbesContribution 1
#import "Common/ShaderLib/module/pbrlighting/PBRLightingUtils.glsllib"
#import "Common/ShaderLib/MaterialFog.glsllib"

uniform vec4 g_LightData[NB_LIGHTS];
uniform vec3 g_CameraPosition;
uniform float m_AlphaDiscardThreshold;
uniform sampler2D m_SunLightExposureMap;
uniform int m_DebugValuesMode;
#ifndef NORMALSCALE
    const float m_NormalScale = 1.0;
#endif

PBRSurface librarySurface(vec2 uv, bool follows) {
    libraryUv = uv;
    libraryFollows = follows;
    PBRSurface surface = PBRLightingUtils_createPBRSurface(normalize(g_CameraPosition - wPosition));
    PBRLightingUtils_readPBRSurface(surface);
    return surface;
}

// Takes what comes from further maps out of a surface that was read by the colour slot's lookup.
void follow(inout PBRSurface surface, Slots slots) {
    librarySlots = slots;
    PBRSurface sharp = librarySurface(vec2(0.0), true);
    #if defined(METALLIC_ROUGHNESS_FOLLOWS) || (defined(METALLIC_FOLLOWS) && !defined(USE_PACKED_MR))
        surface.metallic = sharp.metallic;
    #endif
    #if defined(METALLIC_ROUGHNESS_FOLLOWS) || (defined(ROUGHNESS_FOLLOWS) && !defined(USE_PACKED_MR))
        #ifndef SPECGLOSSPIPELINE
            surface.roughness = sharp.roughness;
        #endif
    #endif
    #if defined(AO_PACKED_IN_MR_MAP) && defined(USE_PACKED_MR)
        #ifdef METALLIC_ROUGHNESS_FOLLOWS
            surface.ao = sharp.ao;
        #endif
    #elif defined(OCCLUSION_FOLLOWS)
        surface.ao = sharp.ao;
    #endif
    #ifdef OCCLUSION_FOLLOWS
        surface.lightMapColor = sharp.lightMapColor;
    #endif
    #if defined(SPECULAR_FOLLOWS) && defined(SPECGLOSSPIPELINE) && !defined(USE_PACKED_SG)
        surface.specularColor = sharp.specularColor;
    #endif
    #ifdef EMISSIVE_FOLLOWS
        surface.emission = sharp.emission;
    #endif
}

// The compiler drops whatever is not used of each librarySurface, so no map is fetched twice.
PBRSurface readSurface() {
    vec2 flatUv = surface_uv(texCoord);
    #ifdef SEPARATE_TEXCOORD
        PBRSurface lightMapped = librarySurface(texCoord2, false);
    #else
        PBRSurface lightMapped = librarySurface(flatUv, false);
    #endif
    #ifdef PARALLAX
        vec2 uv = lightMapped.hasTangents ? relief_parallax(flatUv, lightMapped.viewDir * lightMapped.tbnMat) : flatUv;
    #else
        vec2 uv = flatUv;
    #endif

    PBRSurface surface = librarySurface(uv, false);
    surface.lightMapColor = lightMapped.lightMapColor;
    #if !defined(AO_PACKED_IN_MR_MAP) || !defined(USE_PACKED_MR)
        surface.ao = lightMapped.ao;
    #endif
    #ifdef SUN_EXPOSURE_MAP
        surface.exposure *= texture(m_SunLightExposureMap, uv).r;
    #endif

    Slots slots = slots_read(uv);
    follow(surface, slots);
    surface.albedo = hsv_offset(surface.albedo * slots.color.rgb);
    surface.alpha *= slots.color.a;
    #ifdef GLOW_FROM_COLOR
        surface.emission *= slots.color.rgb;
    #endif
    #ifdef SLOT_NORMAL
        if (surface.hasTangents) {
            surface.normal = normalize(surface.tbnMat * relief_normal(slots, m_NormalScale)) * slots.normalLength;
        }
        surface.NdotV = clamp(abs(dot(surface.normal, surface.viewDir)), 0.001, 1.0);
    #endif

    // Engine 3.9 multiplies the light map by this before it has set it.
    #ifdef SPECGLOSSPIPELINE
        surface.diffuseColor = surface.albedo;
    #else
        surface.diffuseColor = surface.albedo * (1.0 - surface.metallic);
    #endif
    return surface;
}

void main() {
    PBRSurface surface = readSurface();
    PBRLightingUtils_calculatePreLightingValues(surface);
    for (int light = 0; light < NB_LIGHTS; light += 3) {
        PBRLightingUtils_computeDirectLightContribution(
                g_LightData[light], lights_place(g_LightData[light + 1]), g_LightData[light + 2], surface);
    }
    PBRLightingUtils_computeProbesContribution(surface);

    // Last, because the lighting takes derivatives.
    #ifdef SLOT_DISCARD_ALPHA
        if (surface.alpha < m_AlphaDiscardThreshold) {
            discard;
        }
    #endif

    vec3 reflected = surface.bakedLightContribution + surface.directLightContribution + surface.envLightContribution;
    vec4 color = vec4(reflected + surface.emission, surface.alpha);
    #ifdef USE_FOG
        color = MaterialFog_calculateFogColor(color);
    #endif
    #ifdef DEBUG_VALUES_MODE
        color = PBRLightingUtils_getColorOutputForDebugMode(m_DebugValuesMode, color, surface);
    #endif
    gl_FragColor = color;
}
