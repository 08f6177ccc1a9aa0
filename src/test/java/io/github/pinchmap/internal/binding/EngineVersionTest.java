package io.github.pinchmap.internal.binding;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineVersionTest {
    @ParameterizedTest
    @ValueSource(strings = {"3.7.0-stable", "3.6.1-stable", "3.1.0-stable", "3.2-stable"})
    void anOlderEngineIsToldWhichIsNeeded(String version) {
        String message = assertThrows(IllegalStateException.class, () -> EngineVersion.check(version))
                .getMessage();
        assertTrue(message.contains("3.8.1 or newer") && message.contains(version), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8.1-stable", "3.9.0-stable", "3.10.0-beta2", "3.11.0", "4.0.0-SNAPSHOT", ""})
    void aNewerOrUnknownOnePasses(String version) {
        assertDoesNotThrow(() -> EngineVersion.check(version));
    }
}
