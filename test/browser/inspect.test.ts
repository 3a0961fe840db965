import { inspect, useBrowser } from './support/browser.ts';

const browser = useBrowser();

test.each([
  ['button-name', '<button></button>'],
  ['color-contrast', '<p style="color: #ccc">薄い文字</p>'],
  ['shows DESTINATION_RECORDED', '<p>状態はDESTINATION_RECORDEDです</p>'],
  ['shows CONFIRMED', '<select aria-label="状態"><option>未定<option>CONFIRMED</select>'],
  ['shows patientRedirect', '<button aria-label="patientRedirect">変更</button>'],
  ['shows 2027-01-05T10:00', '<p>2027-01-05T10:00:00+09:00 まで</p>'],
  ['2000 pixels wide', '<p style="width: 1992px">広い段落</p>'],
])('the inspection of a screen fails for %s', async (finding, markup) => {
  const page = await browser.device();
  await page.setContent(`<html lang="ja"><title>架空</title><h1>架空</h1>${markup}`);
  await expect(inspect(page, 'faulty')).rejects.toThrow(finding);
});
