package org.twinline.fx;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FxTypefaceTest {
  @Test
  void nothingThatJavaFxShapesIsMeasuredOffTheUiThread() throws ReflectiveOperationException {
    Method isComplex =
        Class.forName("com.sun.javafx.text.ScriptMapper").getMethod("isComplexCharCode", int.class);
    List<Integer> shaped = new ArrayList<>();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      if ((Boolean) isComplex.invoke(null, c)) {
        shaped.add(c);
      }
    }
    assertThat(shaped).isNotEmpty().noneMatch(FxTypeface::isNeverShaped);
  }

  @Test
  void theScriptsWithTheLargestFontsAreLoadedOffTheUiThread() {
    assertThat("编译あア한✅👍".codePoints()).allMatch(FxTypeface::isNeverShaped);
  }
}
