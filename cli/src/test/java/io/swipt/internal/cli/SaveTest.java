package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code --save} writes is read, and checked, by NumPy, SciPy and Octave. */
class SaveTest {
  private static final String PYTHON = "/usr/bin/python3";

  private static final String LINK =
      """
      problem link(h, scheme = spatial, bits = 3) {
        channel = h; estimation_error = 0.1; peak_power = 3; efficiency = 0.5; receiver = scheme
        require rate >= bits; require harvest >= 2
      }
      """;

  private static final String SEVERAL =
      LINK
          + """
          model m {
            var x[i in 1..2, j in 1..3, k in 1..4] in 0..999
            var ρ in 0..1
            var status in 2..3
            var w[i in 1..2] complex
            var ragged[i in 1..2, j in 1..i] in 0..9
            minimize status + abs(w[1] - 1i) + abs(w[2] - 2) + abs(ρ - 0.25)
            require x[i, j, k] = 100 * i + 10 * j + k for i in 1..2, j in 1..3, k in 1..4
            require ragged[i, j] = i + j for i in 1..2, j in 1..i
            report twice = 2 * ρ
          }
          solve m
          solve link(rayleigh(5, 3), time_switching)
          solve link(eigenvalues([4, 1]), bits = 99)
          experiment e { sweep bits in [1, 2, 3]; trials = 2; solve link(rayleigh(4, 4)) using exact, equal_power }
          """;

  @TempDir Path folder;

  @BeforeEach
  void save() throws IOException {
    for (String ending : List.of(".mat", ".npz")) {
      for (String name : List.of("one", "all")) {
        Ran ran =
            Ran.run(
                folder,
                name.equals("one") ? LINK + "solve link(rayleigh(3, 5))" : SEVERAL,
                "--save",
                folder.resolve(name + ending),
                "--out",
                folder);
        assertThat(ran.exitCode()).as(ran.err()).isZero();
      }
    }
  }

  @Test
  void numPyAndSciPyRecomputeTheLink() throws Exception {
    OtherProgram.assumeWorks(folder, PYTHON, "-c", "import scipy");
    String script =
        """
        import csv, numpy as np, scipy.io
        for load, end in ((np.load, '.npz'), (lambda name: scipy.io.loadmat(name, squeeze_me=True), '.mat')):
            one = load('one' + end)
            H, F, W, p, info = (one[name] for name in ('channel', 'precoder', 'combiner', 'power', 'information'))
            assert (H.shape, F.shape, W.shape) == ((3, 5), (5, 3), (3, 3))
            gains = np.linalg.svd(H, compute_uv=False) ** 2
            assert np.allclose(W.conj().T @ H @ F, np.diag(np.sqrt(gains * p)), atol=1e-12)
            assert np.allclose(W.conj().T @ W, np.eye(3)) and np.allclose(F.conj().T @ F, np.diag(p))
            info, leak = info.astype(bool), 0.1 * p.sum()
            assert abs(np.log2(1 + gains * p / (1 + leak))[info].sum() - 3) < 1e-8
            assert abs(0.5 * (gains * p + leak)[~info].sum() - 2) < 1e-8
            assert str(one['status']) == 'optimal'

            many = load('all' + end)
            i, j, k = np.indices((2, 3, 4)) + 1
            assert np.allclose(many['result1_x'], 100 * i + 10 * j + k)
            assert np.allclose(many['result1_w'], [1j, 2], atol=1e-4) and np.allclose(many['result1_ragged_2'], [3, 4])
            assert abs(2 * many['result1_rho' if end == '.mat' else 'result1_\\u03c1'] - many['result1_twice']) < 1e-12
            assert abs(many['result1_status'] - 2) < 1e-4 and str(many['result1_status_']) == 'optimal'
            assert many['result2_energy_phase_precoder'].shape == (3, 3) and many['result2_combiner'].shape == (5, 3)
            assert str(many['result3_status']) == 'infeasible' and 'result3_precoder' not in many
            means = [float(row['mean_total_power']) for row in csv.DictReader(open('e/summary.csv'))]
            assert many['e_mean_total_power'].tolist() == np.reshape(means, (3, 2)).tolist()
        print('agreed')
        """;
    assertThat(OtherProgram.run(folder, PYTHON, "-c", script)).isEqualTo("agreed\n");
  }

  @Test
  void octaveLoadsBothKinds() throws Exception {
    Files.writeString(
        folder.resolve("check.m"),
        """
        load one.mat
        assert(combiner' * channel * precoder, diag(svd(channel) .* sqrt(power)), 1e-12);
        assert(islogical(information) && any(information) && ~all(information));
        assert(strcmp(status, 'optimal'));
        load all.mat
        assert(size(result1_x), [2 3 4]);
        assert(result1_x(2, 1, 3), 213, 1e-6);
        assert(result1_w, [1i; 2], 1e-4);
        assert(strsplit(e_strategy, "\\n"), {'exact', 'equal_power'});
        disp('agreed')
        """);
    assertThat(OtherProgram.run(folder, "octave-cli", "--norc", "--no-history", "check.m"))
        .startsWith("agreed\n");
  }

  @Test
  void aWrongTargetIsRefusedBeforeAnySolve() throws IOException {
    assertThat(Ran.run(folder, SEVERAL, "--save", folder.resolve("a.csv")).refusal())
        .contains(".mat or .npz");
    assertThat(Ran.run(folder, SEVERAL, "--save", folder.resolve("no/a.mat")).refusal())
        .contains("no folder");
    assertThat(Ran.run(folder, SEVERAL, "--save", folder.resolve("a.mat"), "--shard=1/2").refusal())
        .contains("--shard");
  }
}
