package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.bake.PictureMethod;
import io.github.pinchmap.format.Bake;
import io.github.pinchmap.format.Content;
import io.github.pinchmap.format.Layer;
import io.github.pinchmap.format.Layout;
import io.github.pinchmap.format.Method;
import io.github.pinchmap.format.Setting;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.format.Texels;
import io.github.pinchmap.internal.pixels.Sizes;
import java.util.Map;
import java.util.Optional;

/** The stretch method's picture: an ordinary texture, all elastic until {@code StretchBaker} marks what is rigid. */
final class StretchSignal implements PictureMethod {
    private static final Size ELASTIC_MAP = new Size(Layout.MIN_SIDE, Layout.MIN_SIDE);

    private final Method method;

    StretchSignal(Method method) {
        this.method = method;
    }

    @Override
    public long bytes(Size size) {
        return OrdinaryTexture.bytes(size) + OrdinaryTexture.bytes(ELASTIC_MAP);
    }

    @Override
    public Optional<Bake> verbatim(Artwork artwork, Job job) {
        Size size = Sizes.of(artwork.picture());
        return Sizes.suitsGrid(size) ? Optional.of(bake(artwork, size, job)) : Optional.empty();
    }

    @Override
    public Bake bake(Artwork artwork, Size size, Job job) {
        Layout layout = new Layout(method, artwork.kind(), artwork.wrap(), Content.whole(size))
                .with(Setting.STRETCH_RANGE, 0f, 0f, 0f, 0f);
        Texels signal = OrdinaryTexture.texels(artwork.picture(), size, artwork.wrap());
        return new Bake(layout, Map.of(Layer.SIGNAL, signal, Layer.STRETCH, new Texels(ELASTIC_MAP, 4)));
    }
}
