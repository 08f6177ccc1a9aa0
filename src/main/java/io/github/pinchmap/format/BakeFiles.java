package io.github.pinchmap.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jme3.texture.Image;
import io.github.pinchmap.format.Descriptor.ImageFile;
import io.github.pinchmap.format.png.PngReader;
import io.github.pinchmap.format.png.PngWriter;
import io.github.pinchmap.format.png.Streams;
import io.github.pinchmap.internal.method.MethodDescription;
import io.github.pinchmap.internal.texture.EngineImages;
import io.github.pinchmap.internal.texture.TextureFiles;
import io.github.pinchmap.internal.words.Sources;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Saves and opens bakes as files, with no game running. A game loads them through its asset manager instead. */
public final class BakeFiles {
    private static final String SUFFIX = "." + Descriptor.EXTENSION;
    private static final String REMEDY = "bake it again";
    private static final int MAX_IMAGE_SIDE = 8192;

    private BakeFiles() {}

    /**
     * Writes a descriptor such as {@code out/sign.pinchmap} and its images, whole or not at all. Once that has
     * succeeded, it deletes the images that only an earlier bake of that name had.
     */
    public static void save(Bake bake, Path descriptor) throws BadFileException {
        Map<Path, byte[]> files = encode(bake, descriptor);
        files.keySet().removeAll(alreadyKept(bake, descriptor));
        replace(descriptor, files);
    }

    /** The user's own files, which an earlier descriptor keeps, and which hold the very texels that are to be saved. */
    private static List<Path> alreadyKept(Bake bake, Path descriptor) {
        List<Path> same = new ArrayList<>();
        try {
            Descriptor earlier = describe(descriptor);
            MethodDescription method = MethodDescription.of(earlier.layout().method());
            for (Map.Entry<Layer, ImageFile> file : earlier.files().entrySet()) {
                Texels texels = bake.images().get(file.getKey());
                if (texels != null
                        && bake.layout().method() == earlier.layout().method()
                        && method.isKept(file.getKey())
                        && texels.size().equals(file.getValue().size())
                        && Arrays.equals(
                                texels.bytes(),
                                image(descriptor, file.getValue(), true, REMEDY).bytes())) {
                    same.add(descriptor.resolveSibling(file.getValue().name()));
                }
            }
            return same;
        } catch (BadFileException noEarlierBake) {
            return same;
        }
    }

    /** The contents of the files that {@link #save} writes, with the descriptor last. The map is the caller's. */
    public static Map<Path, byte[]> encode(Bake bake, Path descriptor) throws BadFileException {
        Descriptor described;
        try {
            described = Descriptor.of(bake, stem(descriptor));
        } catch (IllegalArgumentException badName) {
            throw new BadFileException(descriptor, "a bake's name cannot hold a backslash; rename it", badName);
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        described
                .files()
                .forEach((layer, file) ->
                        files.put(descriptor.resolveSibling(file.name()), PngWriter.encodeBaked(bake.image(layer))));
        files.put(descriptor, DescriptorText.write(described).getBytes(UTF_8));
        return files;
    }

    /** Saves what {@link #encode} gave, to which the caller may have added files that belong with the bake. */
    public static void replace(Path descriptor, Map<Path, byte[]> files) throws BadFileException {
        List<Path> earlier = earlierImages(descriptor);
        WholeFiles.write(files);
        // An earlier bake's image may now be a texture that is kept, and so was not written.
        List<Path> named = namedImages(descriptor);
        earlier.stream()
                .filter(image -> !files.containsKey(image) && !named.contains(image))
                .forEach(WholeFiles::discard);
    }

    private static List<Path> namedImages(Path descriptor) {
        try {
            return describe(descriptor).files().values().stream()
                    .map(file -> descriptor.resolveSibling(file.name()))
                    .collect(Collectors.toList());
        } catch (BadFileException none) {
            return List.of();
        }
    }

    /** Reads a descriptor and its images, and checks that they fit. */
    public static Bake load(Path descriptor) throws BadFileException {
        Descriptor described = describe(descriptor);
        String remedy = described.layout().method() == Method.SHARPENED ? "sharpen it again" : REMEDY;
        Map<Layer, Texels> images = new EnumMap<>(Layer.class);
        for (Map.Entry<Layer, ImageFile> file : described.files().entrySet()) {
            boolean isKept = MethodDescription.of(described.layout().method()).isKept(file.getKey());
            images.put(file.getKey(), image(descriptor, file.getValue(), isKept, remedy));
        }
        try {
            return new Bake(described.layout(), images);
        } catch (IllegalArgumentException damage) {
            throw new BadFileException(descriptor, damage.getMessage() + "; " + remedy, damage);
        }
    }

    /** Reads a descriptor alone. */
    public static Descriptor describe(Path descriptor) throws BadFileException {
        try (InputStream stream = Files.newInputStream(descriptor)) {
            return DescriptorText.read(stream);
        } catch (IOException failure) {
            Optional<String> advice = Sources.advice(descriptor.toString());
            if (advice.isPresent() && Files.isRegularFile(descriptor)) {
                throw new BadFileException(descriptor, advice.get(), failure);
            }
            boolean named = descriptor.toString().endsWith(SUFFIX);
            throw BadFileException.reading(descriptor, failure, named ? REMEDY : "name a " + SUFFIX + " file");
        }
    }

    /** A file's name without its folder and its last extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /**
     * Only images under the bake's own names count: a descriptor that was copied or edited may share others. A texture
     * that was kept is the user's, whatever its name.
     */
    private static List<Path> earlierImages(Path descriptor) {
        try {
            Descriptor earlier = describe(descriptor);
            return earlier.files().entrySet().stream()
                    .filter(file ->
                            !MethodDescription.of(earlier.layout().method()).isKept(file.getKey()))
                    .filter(file ->
                            file.getValue().name().equals(stem(descriptor) + "." + Keys.of(file.getKey()) + ".png"))
                    .map(file -> descriptor.resolveSibling(file.getValue().name()))
                    .collect(Collectors.toList());
        } catch (BadFileException noEarlierBake) {
            return List.of();
        }
    }

    private static Texels image(Path descriptor, ImageFile file, boolean isKept, String remedy)
            throws BadFileException {
        String subject = "its image " + file.name();
        Path path;
        try {
            path = descriptor.resolveSibling(file.name());
        } catch (InvalidPathException badName) {
            throw new BadFileException(descriptor, subject + " has a name that this system forbids; " + remedy);
        }
        if (!Files.isRegularFile(path)) {
            throw new BadFileException(descriptor, subject + " is missing; put it beside the descriptor, or " + remedy);
        }
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(path))) {
            return isKept
                    ? keptTexels(Streams.read(stream, Integer.MAX_VALUE), file)
                    : texels(new PngReader(stream), file);
        } catch (IOException failure) {
            String problem = BadFileException.reading(path.getFileSystem().getPath(file.name()), failure, remedy)
                    .getMessage();
            throw new BadFileException(descriptor, "its image " + problem, failure);
        }
    }

    private static Texels keptTexels(byte[] contents, ImageFile file) throws IOException {
        Image image = TextureFiles.decode(file.name(), contents);
        Texels texels = new Texels(new Size(image.getWidth(), image.getHeight()), 4);
        if (!texels.size().equals(file.size())) {
            throw new IOException("it is " + texels.size() + ", but the descriptor says " + file.size());
        }
        EngineImages.read(image, false, texels.bytes());
        return texels;
    }

    /** Reads an image that must fit its entry in a descriptor. Any colour type will do: PNG optimisers change it. */
    public static Texels texels(PngReader png, ImageFile file) throws IOException {
        Size size = png.size();
        if (!size.equals(file.size())) {
            throw new IOException("it is " + size + ", but the descriptor says " + file.size());
        }
        if (Math.max(size.width(), size.height()) > MAX_IMAGE_SIDE) {
            throw new IOException("at " + size + " it is larger than any bake's image");
        }
        Texels texels = new Texels(size, file.channels());
        boolean[] lostColor = {false};
        png.read((y, firstX, stepX, rgba) -> {
            for (int at = 0; at < rgba.length; at += 4) {
                lostColor[0] |= file.channels() == 1 && (rgba[at] != rgba[at + 1] || rgba[at] != rgba[at + 2]);
                for (int channel = 0; channel < file.channels(); channel++) {
                    texels.set(firstX + at / 4 * stepX, y, channel, (rgba[at + channel] + 128) / 257);
                }
            }
        });
        if (lostColor[0]) {
            throw new IOException("it is in colour, not grey");
        }
        return texels;
    }
}
