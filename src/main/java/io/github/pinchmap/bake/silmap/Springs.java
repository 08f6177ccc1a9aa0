package io.github.pinchmap.bake.silmap;

/** Springs on one point, each of which acts along a direction of its own: least squares in two unknowns. */
final class Springs {
    /** The result of {@link #solve}. */
    float moveX;

    float moveY;

    private float xx;
    private float xy;
    private float yy;
    private float pullX;
    private float pullY;

    void add(float directionX, float directionY, float pull, float stiffness) {
        xx += stiffness * directionX * directionX;
        xy += stiffness * directionX * directionY;
        yy += stiffness * directionY * directionY;
        pullX += pull * directionX;
        pullY += pull * directionY;
    }

    /**
     * Finds the move to rest from a place in a cell, sliding along the cell's border if it gets there.
     *
     * @param drag the resistance to a move in any direction, as a share of the springs' stiffness
     */
    void solve(float drag, float inCellX, float inCellY) {
        double alongX = xx + drag * (xx + yy) + 1e-12;
        double alongY = yy + drag * (xx + yy) + 1e-12;
        double determinant = alongX * alongY - (double) xy * xy;
        float freeX = (float) ((alongY * pullX - xy * pullY) / determinant);
        moveX = Cells.held(inCellX + freeX) - inCellX;
        moveY = Cells.held(inCellY + (float) ((pullY - xy * moveX) / alongY)) - inCellY;
        moveX = Cells.held(inCellX + (float) ((pullX - xy * moveY) / alongX)) - inCellX;
    }
}
