package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.bake.Job;
import io.github.pinchmap.internal.maps.MapChoice;
import io.github.pinchmap.internal.model.LoadedModel;
import java.nio.file.Path;
import java.util.List;

/** A model that {@link Bakery#readModel} has read, ready to bake. */
public final class ModelBakery {
    private final LoadedModel model;
    private final ModelOptions options;

    ModelBakery(LoadedModel model, ModelOptions options) {
        this.model = model;
        this.options = options;
        model.share(options.shared);
    }

    /** Every file that was read, the model's own first. For build tools. */
    public List<Path> sources() {
        return model.files();
    }

    /**
     * Chooses what each map becomes, opening no file.
     *
     * @throws IllegalArgumentException for a budget that nothing fits
     * @throws java.util.concurrent.CancellationException if the monitor cancels, or the thread is interrupted
     */
    public ModelResult bake(BakeMonitor monitor) {
        return new ModelResult(model, options, MapChoice.forAll(model.maps(), options.maxBytes, new Job(monitor)));
    }
}
