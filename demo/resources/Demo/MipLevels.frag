#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform vec4 m_ToTexels;
varying vec2 texCoord;

const vec3 TINTS[6] = vec3[6](
        vec3(0.05, 0.3, 1.0), vec3(0.0, 0.8, 0.1), vec3(1.0, 0.9, 0.0),
        vec3(1.0, 0.3, 0.0), vec3(0.9, 0.0, 0.0), vec3(0.5, 0.0, 1.0));

void main() {
    vec2 texel = texCoord * m_ToTexels.xy + m_ToTexels.zw;
    float level = log2(max(max(length(dFdx(texel)), length(dFdy(texel))), 1e-6));
    vec3 tint = TINTS[int(clamp(level + 1.0, 0.0, 5.0))];
    float checker = mod(floor(texel.x) + floor(texel.y), 2.0) * clamp(-level - 1.0, 0.0, 1.0);
    gl_FragColor = vec4(tint * (1.0 - 0.5 * checker), 0.4);
}
