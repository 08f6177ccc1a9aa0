// What a bloom filter blurs. PBR's Emissive and EmissiveMap stand for GlowColor and GlowMap.
#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Material/Slots.glsllib"

#if defined(HAS_GLOWCOLOR)
    #define GLOW_COLOR m_GlowColor
#elif defined(HAS_EMISSIVECOLOR)
    #define GLOW_COLOR m_Emissive
#endif
#if defined(HAS_GLOWMAP)
    #define GLOW_MAP m_GlowMap
#elif defined(HAS_EMISSIVEMAP)
    #define GLOW_MAP m_EmissiveMap
#endif

varying vec2 texCoord1;
uniform float m_AlphaDiscardThreshold;
#ifdef GLOW_COLOR
    uniform vec4 GLOW_COLOR;
#endif
#ifdef GLOW_MAP
    uniform sampler2D GLOW_MAP;
#endif

void main() {
    vec2 uv = surface_uv(texCoord1);
    Slots slots = slots_read(uv);
    vec4 color = slots.color;

    #if defined(GLOW_COLOR)
        vec4 glow = GLOW_COLOR;
    #elif defined(GLOW_MAP)
        vec4 glow = vec4(1.0);
    #else
        vec4 glow = vec4(0.0);
    #endif
    #if defined(GLOW_MAP) && defined(EMISSIVE_FOLLOWS)
        glow *= slots_follow(GLOW_MAP, slots);
    #elif defined(GLOW_MAP)
        glow *= texture(GLOW_MAP, uv);
    #endif
    #ifdef GLOW_FROM_COLOR
        glow.rgb *= color.rgb;
    #endif

    // A stock material glows over its whole mesh. A bake glows only where it is drawn.
    #ifdef COLOR_BAKED
        glow.a *= color.a;
        #ifdef DISCARD_ALPHA
            if (color.a < m_AlphaDiscardThreshold) {
                discard;
            }
        #endif
    #endif
    gl_FragColor = glow;
}
