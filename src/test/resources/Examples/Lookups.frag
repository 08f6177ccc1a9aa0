#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Pinchmap/Pinchmap.glsllib"
#import "Shaders/Pinchmap/Silmap.glsllib"
#import "Shaders/Pinchmap/Curves.glsllib"
#import "Shaders/Pinchmap/Stretch.glsllib"
#import "Shaders/Pinchmap/Vector.glsllib"

uniform sampler2D m_ColorMap, m_PinchMap, m_SilhouetteMap;
uniform sampler2D m_CurveMap, m_CurveProfile, m_CurveFarMap, m_StretchMap;
uniform highp sampler2D m_VectorMap;
uniform sampler2D m_VectorFarMap;
uniform vec4 m_ColorTransform, m_NormalTransform, m_StretchTransform, m_StretchRange;
uniform bool m_ColorRepeats, m_NormalRepeats, m_StretchRepeats;
uniform float m_CurveWidth;
uniform vec2 m_Stretch;
varying vec2 texCoord;

void main() {
    #ifdef STRETCH
        vec2 uv = stretch_uv(m_StretchMap, texCoord, m_StretchTransform, m_StretchRepeats, m_StretchRange, m_Stretch);
    #else
        vec2 uv = texCoord;
    #endif

    #if defined(PINCH) && defined(QUICK)
        vec4 color = pinchmap_read(m_PinchMap, m_ColorMap, uv, m_ColorTransform, m_ColorRepeats);
    #elif defined(SILMAP) && defined(QUICK)
        vec4 color = silmap_read(m_SilhouetteMap, m_ColorMap, uv, m_ColorTransform, m_ColorRepeats);
    #elif defined(VECTOR)
        vec4 color = vector_color(m_VectorMap, m_VectorFarMap, uv, m_ColorTransform, m_ColorRepeats);
    #elif defined(PINCH)
        PinchLookup lookup = pinchmap_lookup(m_PinchMap, uv, m_ColorTransform, m_ColorRepeats);
        vec4 color = pinchmap_fetch(m_ColorMap, lookup);
    #elif defined(SILMAP)
        SilmapLookup lookup = silmap_lookup(m_SilhouetteMap, m_ColorMap, uv, m_ColorTransform, m_ColorRepeats);
        vec4 color = silmap_fetch(m_ColorMap, lookup);
    #else
        vec4 relief = curves_lookup(
                m_CurveMap, m_CurveProfile, m_CurveFarMap, uv * m_NormalTransform.xy + m_NormalTransform.zw,
                m_NormalRepeats, m_CurveWidth, 1.0, vec3(0.0, 0.0, 1.0));
        vec3 normal = normalize(relief.xyz);
        vec4 color = vec4(0.5 * normal + 0.5, 1.0);
    #endif
    gl_FragColor = color;
}
