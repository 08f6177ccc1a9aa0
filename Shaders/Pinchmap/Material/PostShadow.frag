// Darkens what lies in shadow, behind the engine's PostShadow.vert.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Common/ShaderLib/Shadows.glsllib"
#import "Shaders/Pinchmap/Material/CutOut.glsllib"

varying vec4 projCoord0;
varying vec4 projCoord1;
varying vec4 projCoord2;
varying vec4 projCoord3;
#if defined(PSSM) || defined(FADE)
    varying float shadowPosition;
#endif
#ifndef BACKFACE_SHADOWS
    varying float nDotL;
#endif
uniform vec2 m_FadeInfo;

// Each kind of light gives the share of itself that arrives.
#if defined(POINTLIGHT)
    varying vec4 projCoord4;
    varying vec4 projCoord5;
    varying vec4 worldPos;
    uniform vec3 m_LightPos;

    float arriving() {
        return getPointLightShadows(
                worldPos, m_LightPos,
                m_ShadowMap0, m_ShadowMap1, m_ShadowMap2, m_ShadowMap3, m_ShadowMap4, m_ShadowMap5,
                projCoord0, projCoord1, projCoord2, projCoord3, projCoord4, projCoord5);
    }
#elif defined(PSSM)
    float arriving() {
        return getDirectionalLightShadows(
                m_Splits, shadowPosition,
                m_ShadowMap0, m_ShadowMap1, m_ShadowMap2, m_ShadowMap3,
                projCoord0, projCoord1, projCoord2, projCoord3);
    }
#else
    varying float lightDot;

    float arriving() {
        return lightDot < 0.0 ? 1.0 : getSpotLightShadows(m_ShadowMap0, projCoord0);
    }
#endif

void main() {
    cutOut_discard();
    #ifndef BACKFACE_SHADOWS
        if (nDotL > 0.0) {
            discard;
        }
    #endif

    float darkness = 1.0 - arriving();
    #ifdef FADE
        darkness *= 1.0 - max((shadowPosition - m_FadeInfo.x) * m_FadeInfo.y, 0.0);
    #endif
    gl_FragColor = vec4(vec3(1.0 - m_ShadowIntensity * darkness), 1.0);
}
