package io.github.pinchmap.internal.method;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A material parameter of a method.
 *
 * @param type as a .j3md spells it
 * @param initial its default as a .j3md spells it, if it has one
 * @param define what tells the shaders that it is set, if they need to know
 * @param shapesOutline whether it can change alpha, so that the shadow passes need it too
 */
public record Parameter(
        Role role,
        String type,
        String name,
        @Nullable String initial,
        @Nullable String define,
        boolean shapesOutline) {
    /** An edge's width in pixels, which several methods heed. */
    static final Parameter EDGE_SOFTNESS = style("Float", "EdgeSoftness").initially("1.0");

    /** Replaces a bi-level bake's first colour, or a drawing's {@code currentColor}. */
    static final Parameter FOREGROUND = style("Color", "Foreground").inEveryPass("HAS_FOREGROUND");

    /** Four exact fetches in place of a filtered one, for edges that stay smooth at any zoom. */
    static final Parameter EXACT_FETCH = style("Boolean", "ExactFetch").inEveryPass("EXACT_FETCH");

    /** Says that the maps which follow the colour are the material's own, and so outlast the colour slot's bake. */
    public static final Parameter OWN_MAPS_FOLLOW = shortcut("OwnMapsFollow");

    /** Switches that no shader reads. Games and saved materials still set them, so the materials accept them. */
    public static final List<Parameter> IGNORED = Stream.of(
                    "Anisotropic",
                    "BakedCutOut",
                    "BakedOpaque",
                    "Branching",
                    "Branchless",
                    "ColorOnlyFlipped",
                    "NormalOnlyFlipped",
                    "OnLlvmpipe")
            .map(name -> new Parameter(Role.IGNORED, "Boolean", name, null, null, false))
            .collect(Collectors.toList());

    /** Tells a material made from its definition from one read out of a .j3o that lacks newer defaults. */
    public static final Parameter HAS_DEFAULTS =
            shortcut("HasDefaults").initially("true").inEveryPass("HAS_DEFAULTS");

    /** Stands for a define that the binding sets as it draws, since only then can a slot's size be trusted. */
    public static final Parameter SIZES_CHECKED = shortcut("SizesChecked").inEveryPass("SIZES_CHECKED");

    /** Who sets a parameter. */
    public enum Role {
        /** The game. It outlasts a change of bake. */
        STYLE,
        /** A bake, and it goes when the bake does. */
        BAKED,
        /** The binding, to save work. The picture is the same without it. */
        SHORTCUT,
        /** Only games and saved materials of earlier releases. */
        IGNORED
    }

    static Parameter style(String type, String name) {
        return new Parameter(Role.STYLE, type, name, null, null, false);
    }

    static Parameter baked(String type, String name) {
        return new Parameter(Role.BAKED, type, name, null, null, false);
    }

    static Parameter shortcut(String name) {
        return new Parameter(Role.SHORTCUT, "Boolean", name, null, null, false);
    }

    Parameter initially(String value) {
        return new Parameter(role, type, name, value, define, shapesOutline);
    }

    Parameter inEveryPass(String newDefine) {
        return defining(newDefine, true);
    }

    Parameter inMainPass(String newDefine) {
        return defining(newDefine, false);
    }

    private Parameter defining(String newDefine, boolean inEveryPass) {
        if (type.equals("Float")) {
            throw new IllegalArgumentException(name + " cannot have a define: each of its values would be compiled");
        }
        return new Parameter(role, type, name, initial, newDefine, inEveryPass);
    }
}
