package org.lpdt.study;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** Ordinary least squares: β = (XᵀX)⁻¹Xᵀy, with covariance σ²(XᵀX)⁻¹. */
final class LeastSquares {
  private final DMatrixRMaj coefficients;
  private final DMatrixRMaj inverse;
  private final double sigma;

  private LeastSquares(DMatrixRMaj coefficients, DMatrixRMaj inverse, double sigma) {
    this.coefficients = coefficients;
    this.inverse = inverse;
    this.sigma = sigma;
  }

  /**
   * Each row is the predictors and then the response. Empty if they cannot determine the
   * coefficients and a scatter.
   */
  static Optional<LeastSquares> fit(List<double[]> rows) {
    int terms = rows.isEmpty() ? 0 : rows.get(0).length - 1;
    if (rows.size() <= terms) {
      return Optional.empty();
    }
    DMatrixRMaj table = new DMatrixRMaj(rows.toArray(double[][]::new));
    DMatrixRMaj x = CommonOps_DDRM.extract(table, 0, rows.size(), 0, terms);
    DMatrixRMaj y = CommonOps_DDRM.extractColumn(table, terms, null);
    DMatrixRMaj inverse = CommonOps_DDRM.multTransA(x, x, null);
    if (!(NormOps_DDRM.conditionP2(inverse) < 1e12) || !CommonOps_DDRM.invert(inverse)) {
      return Optional.empty();
    }
    DMatrixRMaj coefficients =
        CommonOps_DDRM.mult(inverse, CommonOps_DDRM.multTransA(x, y, null), null);
    CommonOps_DDRM.multAdd(-1, x, coefficients, y);
    return Optional.of(
        new LeastSquares(
            coefficients, inverse, Math.sqrt(CommonOps_DDRM.dot(y, y) / (rows.size() - terms))));
  }

  double coefficient(int index) {
    return coefficients.get(index);
  }

  double covariance(int first, int second) {
    return sigma * sigma * inverse.get(first, second);
  }

  double sigma() {
    return sigma;
  }
}
