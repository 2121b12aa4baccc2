//! Random tables in random dialects. The tool's tests and its fuzz target share them.

use fastrand::Rng;

/// A file that has only one reading.
pub struct Table {
    pub text: String,
    /// Empty if the file has no header.
    pub headings: Vec<String>,
    /// Each column's numbers, with decimal points. One of labels has none.
    pub columns: Vec<Vec<String>>,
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

pub fn table(rng: &mut Rng) -> Table {
    let separator = rng.choice(["\t", ";", ",", ", ", "   ", " "]).unwrap();
    let (is_lined_up, is_blank) = (separator == "   ", separator.trim_matches(' ').is_empty());
    let (width, length) = (rng.usize(2..7), [1, 2, 5, 40, 400][rng.usize(..5)]);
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
    let (mut rows, mut columns) =
        (Vec::from_iter(has_header.then(|| headings.clone())), vec![Vec::new(); width]);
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

    let mut text = String::new();
    for _ in 0..[0, 0, 1, 3, 100][rng.usize(..5)] {
        // Without a header, the last line of text above the rows would be taken for one.
        let title = *rng.choice(&TITLES[if has_header { 0..6 } else { 2..4 }]).unwrap();
        // Above rows that are a label, a blank and a number, this title is such a row.
        let is_row = title == "Table 1" && is_blank && (width, label_column) == (2, 0);
        text += if is_row { "" } else { title };
        text += "\n";
    }
    let (end, is_right_aligned) = (rng.choice(["\n", "\r\n"]).unwrap(), rng.bool());
    for row in rows {
        let written = |cell: &String| match (is_lined_up, is_right_aligned) {
            (true, true) => format!("{cell:>11}"),
            (true, false) => format!("{cell:11}"),
            _ if is_blank || !cell.contains([separator.chars().next().unwrap(), '"']) => {
                cell.clone()
            }
            // A quote counts only straight after its separator.
            _ if separator == ", " => "dry".into(),
            _ => format!("\"{}\"", cell.replace('"', "\"\"")),
        };
        text = text + &Vec::from_iter(row.iter().map(written)).join(separator) + end;
    }
    Table { text, headings, columns }
}
