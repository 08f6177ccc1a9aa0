package io.github.pinchmap.demo;

import java.util.List;
import java.util.function.Consumer;

/** One entry of the scene list. Its id names its screenshot. */
record Scene(String id, String title, String blurb, Consumer<Stage> builder) {
    static final List<Scene> ALL = List.of(
            new Scene("kart", "Racing kart", "One call sharpened its ordinary 512x512 textures.", KartScene::build),
            new Scene("sign", "Inn sign", "A pinchmap keeps edges sharp. Zoom in on one.", PinchScenes::sign),
            new Scene(
                    "chart",
                    "Sea chart",
                    "An SVG's own curves. Zoom in on the middle a thousand times.",
                    VectorScenes::chart),
            new Scene("text", "Text and icons", "One small bake of a font, from tiny to huge.", VectorScenes::text),
            new Scene("methods", "Methods compared", "The same art and bytes under each method.", MethodsScene::build),
            new Scene("road", "Road signs", "Bi-level lettering, at one byte a texel.", BilevelScenes::road),
            new Scene("inlay", "Procedural inlay", "A sharp mask in a shader of your own.", BilevelScenes::inlay),
            new Scene("car", "Car panel", "Creases in a normal map that fade out smoothly.", PinchScenes::carPanel),
            new Scene("coin", "Embossed coin", "A creased normal map under a moving light.", PinchScenes::coin),
            new Scene("foliage", "Foliage", "Cut-out leaves cast sharp shadows.", PinchScenes::foliage),
            new Scene(
                    "cartoon",
                    "Cartoon outlines",
                    "The shader draws these lines; the art has none.",
                    PinchScenes::cartoon),
            new Scene("crate", "Baked model", "One command baked its decals, creases and gloss.", CrateScene::build),
            new Scene("caddy", "Engraved caddy", "Vector paths with a cross-section.", CurveScenes::caddy),
            new Scene(
                    "glass", "Cracked glass", "Drag the point of impact: the cracks are rebaked.", CurveScenes::glass),
            new Scene("hatch", "Riveted hatch", "Rivets stay round when the mesh is scaled.", StretchScenes::hatch),
            new Scene("limb", "Scaly limb", "The skin stretches; the scales do not.", StretchScenes::limb));
}
