package io.github.pinchmap.bake.pinch.free;

/** The runs of rounds that make up a descent, in their order. In each the steps shorten. */
enum Stage {
    /** On a few pixels a texel, where a miss is felt from far off. */
    ROUGH(20, 1, 0.4f, 1, 1),
    /** On the source's own pixels. */
    FINE(80, 1, 0.03f, 2, 1),
    /** Round the corners and junctions alone. */
    AGAIN(100, 1, 0.03f, 2, 1),
    /** With short steps, and an eye for tints and specks. */
    CLEAN(20, 0.25f, 0.004f, 1, 7);

    final int rounds;

    /** The share of the longest step that is taken in the first round, and in the last. */
    final float firstPace;

    final float lastPace;

    /** In pixels, of an edge that blends both sides. It narrows to one. */
    final float firstWidth;

    /** On a coarse grid, how many times the usual plain pixels are taken, and how many times as much each counts. */
    final float care;

    Stage(int rounds, float firstPace, float lastPace, float firstWidth, float care) {
        this.rounds = rounds;
        this.firstPace = firstPace;
        this.lastPace = lastPace;
        this.firstWidth = firstWidth;
        this.care = care;
    }
}
