package io.github.pinchmap.internal.method;

/** What a description may ask about a material's parameters. */
public interface MaterialState {
    /** Whether the parameter is set. */
    boolean has(String parameter);

    /** A texture's width, or 0 if it is not set. */
    int width(String parameter);

    /** Whether two parameters are equal, or both unset. Textures are compared by their texels. */
    boolean same(String first, String second);

    /** The parameter that takes a slot's signal in this material. */
    String signalParameter(Slot slot);
}
