package io.github.pinchmap.bake.stretch;

import io.github.pinchmap.bake.stretch.Regions.Region;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Wrap;
import java.util.Arrays;

/** For each pixel of a mask and each axis, the UV from which it keeps its distance; NaN where it is elastic. */
final class Anchors {
    final Size size;

    private final Wrap wrap;
    private final boolean[] rigid;
    private final Regions regions;

    Anchors(Stiffness stiffness, Wrap wrap) {
        this.size = stiffness.size;
        this.wrap = wrap;
        rigid = new boolean[stiffness.values.length];
        for (int pixel = 0; pixel < rigid.length; pixel++) {
            rigid[pixel] = stiffness.values[pixel] > 0.5f;
        }
        Regions drawn = new Regions(rigid, size, wrap);
        regions = fillHoles(drawn) ? new Regions(rigid, size, wrap) : drawn;
    }

    long rigidRegions() {
        return regions.all.stream().filter(region -> region.rigid).count();
    }

    /** Whether the mask is that of a nine-slice panel. */
    boolean fourCorners() {
        return regions.all.stream()
                        .filter(region -> region.rigid && region.cornered())
                        .count()
                == 4;
    }

    boolean allRigid() {
        return regions.all.stream().allMatch(region -> region.rigid);
    }

    /** Whether some rigid region must stretch along the axis, because it runs the whole way. */
    boolean spans(Axis axis) {
        return regions.all.stream().anyMatch(region -> region.rigid && region.spans(axis));
    }

    float[] along(Axis axis) {
        float[] anchors = new float[rigid.length];
        Arrays.fill(anchors, Float.NaN);
        for (int pixel = 0; pixel < rigid.length; pixel++) {
            if (rigid[pixel] && !regions.at(pixel).spans(axis)) {
                anchors[pixel] = regions.anchor(pixel, axis);
            }
        }
        if (wrap == Wrap.CLAMP) {
            for (int across = 0; across < axis.other().length(size); across++) {
                anchorEnds(anchors, axis, across);
            }
        }
        return anchors;
    }

    /** A frame cannot keep its length, but its sides can keep their width: each sticks to its own border. */
    private void anchorEnds(float[] anchors, Axis axis, int across) {
        int length = axis.length(size);
        int start = 0;
        while (start < length && rigid[axis.index(size, start, across)]) {
            start++;
        }
        if (start == length) {
            return;
        }
        for (int along = 0; along < start; along++) {
            anchors[axis.index(size, along, across)] = 0;
        }
        for (int along = length - 1; rigid[axis.index(size, along, across)]; along--) {
            anchors[axis.index(size, along, across)] = 1;
        }
    }

    /** What a rigid ring encloses cannot stretch, and a region inside must move with the ring or run into it. */
    private boolean fillHoles(Regions drawn) {
        boolean[] besideSpan = new boolean[drawn.all.size()];
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                int pixel = y * size.width() + x;
                int left = y * size.width() + wrap.index(x - 1, size.width());
                if (rigid[left] && !rigid[pixel]) {
                    Region wall = drawn.at(left);
                    besideSpan[drawn.indexAt(pixel)] |= wall.spans(Axis.U) || wall.spans(Axis.V);
                }
            }
        }
        boolean filled = false;
        for (int pixel = 0; pixel < rigid.length; pixel++) {
            if (!rigid[pixel]
                    && !besideSpan[drawn.indexAt(pixel)]
                    && drawn.at(pixel).enclosed()) {
                rigid[pixel] = true;
                filled = true;
            }
        }
        return filled;
    }
}
