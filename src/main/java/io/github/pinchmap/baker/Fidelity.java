package io.github.pinchmap.baker;

import io.github.pinchmap.bake.Artwork;
import io.github.pinchmap.bake.Decoder;
import io.github.pinchmap.bake.Flaw;
import io.github.pinchmap.bake.Inspection;
import io.github.pinchmap.bake.Visibility;
import io.github.pinchmap.raster.Picture;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How like a picture a decoder draws, over premultiplied RGBA at the picture's own size. Up to 256 by 256 every pixel
 * counts; in a larger picture, every pixel near an edge, where most error lies, and one in 16 of the rest.
 *
 * <p>A <em>flaw</em> is a patch where either picture is over 32/255 away from all that the other has within a pixel. It
 * has a pixel at least for each 256 of the picture's longer side, but no fewer than 2, and 8 are always enough. In a
 * faint picture a smaller difference counts.
 */
public final class Fidelity {
    private static final int TILES = 32;
    private static final int LEAST_TILE = 8;

    /** For a picture with strong contrast. Below this, shading is blurred even where no patch is a flaw. */
    private static final double GOOD_PSNR = 38;

    /** A blurred junction at a fitting size stays under this; a lost dot or line does not. */
    private static final double LOST_TILE_ERROR = 0.012;

    /** The share of a large picture that may be clearly worse than its source: its sharpest tips and junctions. */
    private static final double MOST_HARM = 1 / 600.0;

    private final Inspection inspection;
    private final Visibility visibility;
    private final double psnr;
    private final double worstTile;
    private final double goodPsnr;
    private final List<Flaw> flaws;

    /** Negative until it is asked for, since it takes a second drawing. */
    private volatile double harmedShare = -1;

    private Fidelity(Decoder decoder, Picture reference, Visibility visibility) {
        inspection = new Inspection(decoder, reference, visibility);
        int side = Math.max(LEAST_TILE, Math.max(reference.width(), reference.height()) / TILES);
        int tile = side / Visibility.BLOCK * Visibility.BLOCK;
        double[] errors = inspection.errors(tile);
        psnr = inspection.psnr();
        worstTile = Arrays.stream(errors).max().orElseThrow() / tile / tile;
        // Rounding to eight bits sets a limit, however faint the picture is.
        goodPsnr = Math.min(GOOD_PSNR - 20 * StrictMath.log10(visibility.strength()), 48);
        flaws = inspection.flaws();
        this.visibility = visibility;
    }

    /** Measures a decoder, such as {@link Baker#decoder} gives, against a picture. */
    public static Fidelity of(Decoder decoder, Picture reference) {
        return new Fidelity(decoder, reference, new Visibility(reference));
    }

    static Fidelity of(Decoder decoder, Artwork artwork) {
        return new Fidelity(decoder, artwork.picture(), artwork.visibility());
    }

    /** The peak signal-to-noise ratio over the whole picture, in decibels, at most 100. */
    public double psnr() {
        return psnr;
    }

    /**
     * The mean squared error per channel of the worst tile, from 0 to 1, which shows one lost detail. A tile's side is
     * about a 32nd of the picture's longer side, and at least 8 pixels.
     */
    public double worstTile() {
        return worstTile;
    }

    /** How many flaws there are. */
    public int flawCount() {
        return flaws.size();
    }

    /** Every flaw, the largest first. */
    public List<Flaw> flaws() {
        return flaws;
    }

    /** The largest flaw, if there is any. */
    public Optional<Flaw> worstFlaw() {
        return flaws.stream().findFirst();
    }

    /** The flaws in words for a user, such as "3 flaws, the worst 41% from the left and 7% from the top". */
    public String flawSummary() {
        return worstFlaw()
                .map(worst -> (flaws.size() == 1 ? "1 flaw, " : flaws.size() + " flaws, the worst ")
                        + Math.round(100 * worst.u()) + "% from the left and " + Math.round(100 * worst.v())
                        + "% from the top")
                .orElse("no flaw");
    }

    /**
     * Whether it is as good close up as the picture itself. Its error is then small beside the picture's contrast, no
     * flaw is more than a blunt tip or a blurred junction, and at most a 600th of it is clearly worse than the
     * magnified picture. A picture under 2,048 pixels is magnified more, and is allowed less in step with its area.
     */
    public boolean looksRight() {
        return !inspection.losesShape() && shortfall() <= 1 && harm(visibility) <= 1;
    }

    /** The share that is clearly worse than the magnified picture, as a multiple of what a whole picture may have. */
    double harm(Visibility whole) {
        if (harmedShare < 0) {
            harmedShare = inspection.harmedShare();
        }
        return harmedShare / (MOST_HARM * whole.leniency() * whole.leniency());
    }

    /** The worst of the measures as such a multiple. */
    double excess() {
        // A flaw of four times the least size is seldom more than a tip.
        double flaw = worstFlaw().map(Flaw::pixels).orElse(0) / (4.0 * visibility.leastFlaw());
        return Math.max(Math.max(flaw, shortfall()), harm(visibility));
    }

    /** Whether more is wrong than a few tips and junctions. */
    boolean losesDetail() {
        return shortfall() > 2 || worstTile > LOST_TILE_ERROR * visibility.strength() * visibility.strength();
    }

    /** The squared error as a multiple of what would look right. It falls about in step with the size of a texel. */
    double shortfall() {
        return StrictMath.pow(10, (goodPsnr - psnr) / 10);
    }
}
