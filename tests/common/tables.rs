//! Random tables in random dialects.

use fastrand::Rng;

/// A file that has only one reading, until it is given a flaw.
#[derive(Clone)]
pub struct Table {
    /// Empty if the file has no header.
    pub headings: Vec<String>,
    /// Each column's numbers, with decimal points. One of labels has none.
    pub columns: Vec<Vec<String>>,
    pub titles: Vec<&'static str>,
    /// The cells as they are written, without the header.
    pub rows: Vec<Vec<String>>,
    pub separator: &'static str,
    pub has_commas: bool,
    is_right_aligned: bool,
    line_end: &'static str,
}

const HEADINGS: [&str; 12] = [
    "x",
    "Time (s)",
    "y0001",
    "2013 volume",
    "Winkel",
    "flow rate",
    "θ",
    "p_1",
    "v (m/s)",
    "Größe",
    "E",
    "no.",
];
const LABELS: [&str; 7] = ["ok", "Alice", "B7", "2024-05-01", "12:30", "n", "Köln"];
const NOTES: [&str; 4] = ["calm; dry", "a, b", "", "say \"when\""];
const TITLES: [&str; 6] =
    ["Survey of May", "Run 7, August 1960", "# from the logger", "", "Table 1", "Operator: Smith"];

/// With one of these counts of rows.
pub fn table(rng: &mut Rng, lengths: &[usize]) -> Table {
    let separator = rng.choice(["\t", ";", "|", ",", ", ", "   ", " "]).unwrap();
    let is_blank = separator.trim_matches(' ').is_empty();
    let (width, length) = (rng.usize(2..7), *rng.choice(lengths).unwrap());
    // Without a header, a comma beside blanks or commas could always be read another way.
    let has_header = rng.u8(..4) > 0;
    let has_commas =
        rng.bool() && separator != ", " && (has_header || !is_blank && separator != ",");
    let label_column = rng.usize(..2 * width);

    let mut headings = Vec::from_iter(
        HEADINGS
            .into_iter()
            .filter(|name| separator != " " || !name.contains(' '))
            .map(String::from),
    );
    rng.shuffle(&mut headings);
    headings.truncate(if has_header { width } else { 0 });
    let (mut rows, mut columns) = (Vec::new(), vec![Vec::new(); width]);
    for _ in 0..length {
        let mut cell = |index: usize| match index == label_column {
            true if !is_blank && index > 0 && has_header && rng.bool() => {
                rng.choice(NOTES).unwrap().into()
            }
            true => rng.choice(LABELS).unwrap().to_owned(),
            false => {
                // Three decimals could group thousands, and two whole numbers be one with a comma.
                let decimals = rng.choice([usize::from(!has_header), 1, 2, 4]).unwrap();
                let number = format!("{:.decimals$}", rng.f64() * 2000.0 - 500.0);
                columns[index].push(number.clone());
                if has_commas { number.replace('.', ",") } else { number }
            }
        };
        rows.push((0..width).map(&mut cell).collect());
    }

    // Without a header, the last line of text above the rows would be taken for one.
    let count = [0, 0, 0, 1, 1, 3, 3, lengths[lengths.len() - 1].min(100)][rng.usize(..8)];
    let title = |_| *rng.choice(&TITLES[if has_header { 0..6 } else { 2..4 }]).unwrap();
    let titles = (0..count).map(title).collect();
    let (line_end, is_right_aligned) = (rng.choice(["\n", "\r\n"]).unwrap(), rng.bool());
    Table { headings, columns, titles, rows, separator, has_commas, is_right_aligned, line_end }
}

impl Table {
    pub fn is_between_blanks(&self) -> bool {
        self.separator.trim_matches(' ').is_empty()
    }

    pub fn text(&self) -> String {
        let written = |cell: &String| match (self.separator == "   ", self.is_right_aligned) {
            (true, true) => format!("{cell:>11}"),
            (true, false) => format!("{cell:11}"),
            _ if self.is_between_blanks() => cell.clone(),
            _ if !cell.contains([self.separator.chars().next().unwrap(), '"']) => cell.clone(),
            _ => format!("\"{}\"", cell.replace('"', "\"\"")),
        };
        let header = Some(&self.headings).filter(|headings| !headings.is_empty());
        let line = |row: &Vec<_>| {
            Vec::from_iter(row.iter().map(written)).join(self.separator) + self.line_end
        };
        let titles = self.titles.iter().map(|title| format!("{title}\n"));
        titles.chain(header.into_iter().chain(&self.rows).map(line)).collect()
    }
}
