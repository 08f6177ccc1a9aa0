package io.github.pinchmap.bakery;

import io.github.pinchmap.internal.files.AssetPaths;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How {@link Bakery} bakes a model. Immutable: each {@code with} method returns a changed copy. */
public final class ModelOptions {
    /** 0 for no budget. */
    final long maxBytes;

    final @Nullable Path assetRoot;

    final List<Path> shared;
    final boolean force;

    private ModelOptions(long maxBytes, @Nullable Path assetRoot, List<Path> shared, boolean force) {
        this.maxBytes = maxBytes;
        this.assetRoot = assetRoot;
        this.shared = shared;
        this.force = force;
    }

    /** The model looks the same, in as few bytes as that allows. */
    public static ModelOptions defaults() {
        return new ModelOptions(0, null, List.of(), false);
    }

    /**
     * The budget of options that were put together for any kind of source.
     *
     * @throws IllegalArgumentException if they set anything else, which a model settles for itself
     */
    public static ModelOptions from(BakeryOptions options) {
        if (!OptionRules.suitsModel(options)) {
            throw new IllegalArgumentException("a model settles each map's method, size, kind and wrap for itself;"
                    + " give it only --max-bytes, --asset-root and --compare");
        }
        return options.maxBytes == null ? defaults() : defaults().withMaxBytes(options.maxBytes);
    }

    /** The most texture memory for all of the model's maps, not counting lower mip levels. It must be positive. */
    public ModelOptions withMaxBytes(long maxBytes) {
        if (maxBytes <= 0) {
            throw new IllegalArgumentException("the byte budget must be positive, not " + maxBytes);
        }
        return new ModelOptions(maxBytes, assetRoot, shared, force);
    }

    /**
     * The folder that the model's paths start from, and the result's too if it is saved there or below. Without this it
     * is the nearest {@code assets}, {@code resources}, {@code target/classes} or {@code build/resources/main}, or else
     * the file's own.
     */
    public ModelOptions withAssetRoot(Path assetRoot) {
        return new ModelOptions(maxBytes, assetRoot, shared, force);
    }

    /**
     * Texture files that other models use too. Each is kept whole and saved under a name that comes from its contents,
     * so that the models in one folder share what it becomes.
     */
    public ModelOptions withSharedTextures(Collection<Path> files) {
        return new ModelOptions(maxBytes, assetRoot, List.copyOf(files), force);
    }

    /** Saving replaces whatever is in the way, such as another model's result, but never a file that was read. */
    public ModelOptions withForce() {
        return new ModelOptions(maxBytes, assetRoot, shared, true);
    }

    /** The budget, if there is one. */
    public OptionalLong maxBytes() {
        return maxBytes == 0 ? OptionalLong.empty() : OptionalLong.of(maxBytes);
    }

    /** The folder that a game must have as an asset root to load the model, if it is saved as this .j3o. */
    public Path assetRoot(Path j3o) {
        Path folder = Objects.requireNonNull(AssetPaths.absolute(j3o).getParent());
        return assetRoot != null && folder.startsWith(AssetPaths.absolute(assetRoot))
                ? AssetPaths.absolute(assetRoot)
                : AssetPaths.guessedRoot(folder);
    }

    /** The name that a game then loads it by. */
    public String assetName(Path j3o) {
        return AssetPaths.way(assetRoot(j3o), j3o);
    }
}
