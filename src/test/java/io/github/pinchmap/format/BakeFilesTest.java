package io.github.pinchmap.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.pinchmap.format.png.PngWriter;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BakeFilesTest {
    private static final Size SIZE = new Size(8, 4);
    private static final List<String> NAMES = List.of("sign.pinch.png", "sign.pinchmap", "sign.signal.png");

    private final Bake earlier = noise(Method.PINCHMAP, 1);

    @TempDir
    Path folder;

    private Path descriptor;

    private static Bake noise(Method method, int seed) {
        Map<Layer, Texels> images = new EnumMap<>(Layer.class);
        for (Layer layer : method.requiredLayers()) {
            images.put(layer, new Texels(SIZE, 4));
            new Random(seed + layer.name().length()).nextBytes(images.get(layer).bytes());
        }
        Layout layout = new Layout(method, Kind.COLOR, Wrap.CLAMP, Content.whole(SIZE));
        return new Bake(layout.with(Setting.STRETCH_RANGE, 0f, 0f, 1f, 1f / seed), images);
    }

    @BeforeEach
    void saveAnEarlierBake() throws IOException {
        descriptor = folder.resolve("new/sign.pinchmap");
        BakeFiles.save(earlier, descriptor);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(descriptor.getParent())) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private void assertRefused(String... parts) {
        String message = assertThrows(BadFileException.class, () -> BakeFiles.load(descriptor))
                .getMessage();
        assertTrue(message.startsWith(descriptor + ": ") && Stream.of(parts).allMatch(message::contains), message);
    }

    @Test
    void readsBackEveryByte() throws IOException {
        assertEquals(earlier, BakeFiles.load(descriptor));
        assertEquals(NAMES, names());
    }

    @Test
    void clearsAwayTheImagesOfAnotherMethod() throws IOException {
        BakeFiles.save(noise(Method.STRETCH, 2), descriptor);
        assertEquals(List.of("sign.pinchmap", "sign.signal.png", "sign.stretch.png"), names());
    }

    @Test
    void keepsImagesThatACopiedDescriptorShares() throws IOException {
        Path copy = Files.copy(descriptor, descriptor.resolveSibling("copy.pinchmap"));
        BakeFiles.save(noise(Method.STRETCH, 2), copy);
        assertEquals(earlier, BakeFiles.load(descriptor));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void anEarlierBakeSurvivesAFailureAtAnyFile(int failingMove) throws IOException {
        AtomicInteger moves = new AtomicInteger();
        Map<Path, byte[]> files = BakeFiles.encode(noise(Method.STRETCH, 2), descriptor);
        assertThrows(
                BadFileException.class,
                () -> WholeFiles.write(files, (from, to) -> {
                    if (moves.getAndIncrement() == failingMove) {
                        throw new IOException("No space left on device");
                    }
                    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                }));
        assertEquals(earlier, BakeFiles.load(descriptor));
        assertEquals(NAMES, names());
    }

    /** Every rename is refused at first, those that put the earlier bake back too. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void waitsForAFileThatIsHeld(boolean descriptorStaysHeld) throws IOException {
        AtomicInteger tries = new AtomicInteger();
        Map<Path, byte[]> files = BakeFiles.encode(noise(Method.STRETCH, 2), descriptor);
        WholeFiles.Mover held = (from, to) -> {
            if (descriptorStaysHeld && to.equals(descriptor)) {
                throw new AccessDeniedException(to.toString());
            }
            if (tries.incrementAndGet() % 2 == 1) {
                throw new FileSystemException(to.toString(), null, "it is being used by another process");
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        };
        if (descriptorStaysHeld) {
            assertThrows(BadFileException.class, () -> WholeFiles.write(files, held));
        } else {
            WholeFiles.write(files, held);
        }
        assertEquals(descriptorStaysHeld ? earlier : noise(Method.STRETCH, 2), BakeFiles.load(descriptor));
        assertEquals(NAMES.size() + (descriptorStaysHeld ? 0 : 1), names().size());
    }

    @Test
    void anEarlierBakeSurvivesAnInterruption() throws IOException {
        Thread.currentThread().interrupt();
        try {
            assertThrows(BadFileException.class, () -> BakeFiles.save(noise(Method.PINCHMAP, 2), descriptor));
        } finally {
            Thread.interrupted();
        }
        assertEquals(earlier, BakeFiles.load(descriptor));
        assertEquals(NAMES, names());
    }

    @Test
    void namesTheImageThatIsWrong() throws IOException {
        Path image = descriptor.resolveSibling("sign.pinch.png");
        Files.write(image, PngWriter.encode(new Texels(new Size(4, 4), 4)));
        assertRefused("sign.pinch.png", "it is 4x4, but the descriptor says 8x4", "bake it again");
        Files.writeString(image, "junk");
        assertRefused("sign.pinch.png", "not a PNG");
        Files.delete(image);
        assertRefused("sign.pinch.png", "is missing");
        Files.delete(descriptor);
        assertRefused("no such file");
    }
}
