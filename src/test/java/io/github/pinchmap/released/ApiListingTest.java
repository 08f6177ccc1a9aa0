package io.github.pinchmap.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a type before and after a change, to show what the API guard refuses and what it lets by. */
class ApiListingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    class T { public void a() {} }               | class T { void a() {} }
                    class T { public void a(int b) {} }          | class T { public void a(long b) {} }
                    class T { public void a() {} }               | class T { public static void a() {} }
                    class T { public void a() {} }               | class T { public final void a() {} }
                    class T { public List<Long> a; }             | class T { public List<Byte> a; }
                    class T { public static final int A = 1; }   | class T { public static final int A = 2; }
                    class T implements Cloneable {}              | class T {}
                    class T {}                                   | final class T {}
                    class T {}                                   | abstract class T {}
                    interface T { void a(); }                    | interface T { void a() throws Exception; }
                    interface T { void a(); }                    | interface T { void a(); void b(); }
                    interface T {}                               | interface T extends Runnable {}
                    enum T { A, B }                              | enum T { A }
                    record T(int a, int b) {}                    | record T(int b, int a) {}
                    record T(int a) {}                           | record T(int a, int b) {}
                    """)
    void aBreakIsNoticed(String before, String after) throws Exception {
        assertNotEquals(List.of(), breaks(before, after));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    class T { protected void a() {} } | class T implements Cloneable { public void a() {} }
                    class T { public void a() {} }    | class T extends U {} class U { public void a() {} }
                    interface T { void a(); }         | interface T { default void a() {} default void b() {} }
                    enum T { A }                      | enum T { B, A }
                    record T(int a) {}                | record T(int a, int b) { public T(int a) { this(a, 0); } }
                    """)
    void anAdditionPasses(String before, String after) throws Exception {
        assertEquals(List.of(), breaks(before, after));
    }

    @Test
    void aRemovedTypeIsNoticed() {
        assertThrows(AssertionError.class, () -> Listings.type("format.Gone"));
    }

    private List<String> breaks(String before, String after) throws IOException, ClassNotFoundException {
        try (URLClassLoader old = compiled("before", before);
                URLClassLoader changed = compiled("after", after)) {
            String name = ApiListing.ROOT + "T";
            return ApiListing.breaks(ApiListing.of(old.loadClass(name)), changed.loadClass(name));
        }
    }

    private URLClassLoader compiled(String name, String declaration) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path source = Files.writeString(
                classes.resolve("T.java"), "package io.github.pinchmap; import java.util.List; public " + declaration);
        String[] arguments = {"-proc:none", "-cp", classes.toString(), "-d", classes.toString(), source.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments), declaration);
        return new URLClassLoader(new URL[] {classes.toUri().toURL()});
    }
}
