package io.github.pinchmap.bakery;

import io.github.pinchmap.bake.BakeMonitor;
import io.github.pinchmap.baker.BakeOptions;
import io.github.pinchmap.baker.Baker;
import io.github.pinchmap.format.BadFileException;
import io.github.pinchmap.format.Kind;
import io.github.pinchmap.format.Size;
import io.github.pinchmap.raster.Picture;
import io.github.pinchmap.source.Pictures;

/** Bakes a picture, by any method that takes one. */
record PictureStep(Picture source, BakeOptions options) implements BakeStep {
    static PictureStep read(SourceReading reading) throws BadFileException {
        PictureReader.Masked read = PictureReader.read(reading);
        BakeOptions options = translated(reading.options(), read.picture()).withMask(read.mask());
        return new PictureStep(read.picture(), Pictures.isSvg(reading.source()) ? options.withDrawnSource() : options);
    }

    /** For the picture of a drawing. */
    static PictureStep of(Picture picture, BakeryOptions options) {
        return new PictureStep(
                picture, translated(options, picture).withMask(options.mask).withDrawnSource());
    }

    @Override
    public void run(Outcome outcome, BakeMonitor monitor) {
        outcome.take(Baker.bake(source, options, monitor), options);
    }

    private static BakeOptions translated(BakeryOptions asked, Picture source) {
        Size size = asked.sizeFor(source.width(), source.height());
        long budget = asked.budgetBeforeStretch();
        BakeOptions options = BakeOptions.defaults()
                .withKind(asked.isNormal() ? Kind.NORMAL : asked.kind == Kind.DATA ? Kind.DATA : Kind.COLOR)
                .withWrap(asked.wrap)
                .withSignalScale(asked.signalScale);
        options = asked.method == null ? options.withAutoMethod() : options.withMethod(asked.method);
        options = size != null ? options.withSize(size) : budget > 0 ? options.withMaxBytes(budget) : options;
        options = asked.singleFetch ? options.withSingleFetch() : options;
        options = asked.heightDepth == null ? options : options.withHeightSource(asked.heightDepth);
        return asked.greenFlipped ? options.withGreenFlipped() : options;
    }
}
