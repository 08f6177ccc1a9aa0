package io.github.pinchmap.cli.view;

import com.jme3.environment.util.EnvMapUtils;
import com.jme3.light.LightProbe;
import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.TextureCubeMap;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import io.github.pinchmap.raster.Scalars;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;

/** A photographer's studio, computed in place of a stored environment: soft boxes over a grey floor. */
public final class Studio {
    private static final int SIDE = 64;
    private static final int LEVELS = 7;

    private Studio() {}

    /** What PBR materials reflect. */
    public static LightProbe probe() {
        int[] levelBytes = new int[LEVELS];
        Arrays.setAll(levelBytes, level -> 6 * (SIDE >> level) * (SIDE >> level));
        ArrayList<ByteBuffer> faces = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            ByteBuffer texels =
                    BufferUtils.createByteBuffer(Arrays.stream(levelBytes).sum());
            for (int level = 0; level < LEVELS; level++) {
                paint(texels, face, level);
            }
            faces.add(texels.flip());
        }
        TextureCubeMap map =
                new TextureCubeMap(new Image(Image.Format.RGB16F, SIDE, SIDE, 0, faces, levelBytes, ColorSpace.Linear));
        map.setMinFilter(Texture.MinFilter.Trilinear);
        Vector3f[] harmonics = EnvMapUtils.getSphericalHarmonicsCoefficents(map);
        EnvMapUtils.prepareShCoefs(harmonics);
        LightProbe probe = new LightProbe();
        probe.setPrefilteredMap(map);
        probe.setNbMipMaps(LEVELS - 1);
        probe.setShCoeffs(harmonics);
        probe.getArea().setRadius(1000);
        probe.setReady(true);
        return probe;
    }

    private static void paint(ByteBuffer texels, int face, int level) {
        int side = SIDE >> level;
        for (int at = 0; at < side * side; at++) {
            Vector3f toward = EnvMapUtils.getVectorFromCubemapFaceTexCoord(
                    at % side, at / side, side, face, null, EnvMapUtils.FixSeamsMethod.None);
            // Wider ramps stand in for the convolution that rougher levels need.
            Vector3f light = radiance(toward, Math.min(0.9f, 0.03f * (1 << level)));
            for (int channel = 0; channel < 3; channel++) {
                texels.putShort(FastMath.convertFloatToHalf(light.get(channel)));
            }
        }
    }

    private static Vector3f radiance(Vector3f toward, float blur) {
        float sky = Scalars.smoothstep(-0.05f - 2 * blur, -0.05f + 2 * blur, toward.y) * (0.3f + 0.2f * toward.y);
        float key = softBox(toward, new Vector3f(-0.5f, 0.6f, 0.62f), 0.36f, blur);
        float fill = softBox(toward, new Vector3f(0.85f, 0.2f, 0.48f), 0.25f, blur);
        return new Vector3f(0.06f, 0.055f, 0.05f)
                .addLocal(0.85f * sky, 0.93f * sky, 1.1f * sky)
                .addLocal(5 * key, 4.7f * key, 4.2f * key)
                .addLocal(2 * fill, 2.4f * fill, 3 * fill);
    }

    private static float softBox(Vector3f toward, Vector3f centre, float radius, float blur) {
        float spread = radius * radius / (radius * radius + blur * blur);
        return spread * (1 - Scalars.smoothstep(radius - blur, radius + blur, toward.distance(centre)));
    }
}
