# Colors for categories. The first seven are Okabe and Ito's, which readers with color blindness can
# tell apart. The others were picked to lie far from all before them, and from black and white, by
# the CIEDE2000 difference. The first twelve are dark enough for thin lines on white.
distinct_colors <- c(
  "#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#999999", "#880055",
  "#3322AA", "#554400", "#8877FF", "#EE0044", "#F0E442", "#55FF88", "#446644", "#FFAA99",
  "#00EEEE", "#771100", "#665555", "#888811", "#EECCFF", "#AABB88", "#AA33BB", "#004444",
  "#997755", "#777799", "#44AA00", "#443355", "#558888", "#FFDDAA", "#AACCCC", "#004477"
)

# Beyond the fixed colors, hues advance by the golden angle, so that none comes twice.
category_colors <- function(count) {
  further <- seq_len(max(0, count - length(distinct_colors)))
  spread <- grDevices::hcl(137.508 * further, 55, 35 + 50 * (further * sqrt(2)) %% 1)
  c(distinct_colors, spread)[seq_len(count)]
}
