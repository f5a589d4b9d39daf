// Every book and author here is invented, by crossing the lists below.
import type { Author, Book } from '@tidemark/demo-shared'

const FIRST_NAMES = ['Marram', 'Tansy', 'Dunlin', 'Sorrel', 'Petrel']
const LAST_NAMES = [
  'Saltwhistle',
  'Ebbwater',
  'Quillfathom',
  'Driftmere',
  'Kelpwright',
  'Foghallow',
]
const HOMES = [
  'a disused lighthouse',
  'a houseboat that has never floated',
  'the last tram stop',
  'an island that is only there at low tide',
]
const TRADES = [
  'mending nets',
  'tuning foghorns',
  'counting gulls',
  'painting buoys',
  'selling umbrellas',
  'proofreading tide tables',
  'piloting a ferry',
]

const FORMS = [
  'A Field Guide to #',
  'The Keeper of #',
  'Letters from #',
  'A Winter among #',
  'The Trouble with #',
  'An Atlas of #',
  'In Praise of #',
  'The Last of #',
  'Waiting for #',
  'A Census of #',
  'Supper with #',
  'The Case against #',
  'Songs for #',
]
const SUBJECTS = [
  'Borrowed Islands',
  'Paper Lighthouses',
  'Slow Comets',
  'Clockwork Herons',
  'Sunken Orchards',
  'Polite Storms',
  'Glass Ferries',
  'Unsent Postcards',
  'Sleepwalking Whales',
  'Salt Libraries',
  'Minor Moons',
  'Tin Harbours',
  'Wandering Bridges',
  'Velvet Anchors',
  'Forgetful Rivers',
  'Midnight Bakeries',
  'Upside-Down Bells',
  'Copper Foxes',
  'Patient Volcanoes',
  'Folded Seas',
  'Runaway Staircases',
  'Amber Telescopes',
  'Quiet Carnivals',
  'Retired Pirates',
]
const HEROES = [
  'A seasick cartographer',
  'The town’s only locksmith',
  'A tax inspector on holiday',
  'An apprentice bell-ringer',
  'A translator of birdsong',
]
const PLOTS = [
  'inherits a ledger of #, and finds one entry too many.',
  'has nine days to explain # to a doubtful committee.',
  'goes looking for #, and comes home with a goat.',
  'stakes the family boat on a rumour of #.',
  'swears off # for good, on the first page of six hundred.',
  'is mistaken for an authority on #, and is too shy to object.',
  'keeps a diary of # that starts to answer back.',
]

const pick = (list: readonly string[], index: number): string => list[index % list.length] ?? ''
const authorName = (index: number): string =>
  `${pick(FIRST_NAMES, index)} ${pick(LAST_NAMES, index)}`

/** The authors that every visitor starts with. */
export const authors: readonly Author[] = Array.from(
  { length: FIRST_NAMES.length * LAST_NAMES.length },
  (_, index) => ({
    id: index + 1,
    name: authorName(index),
    bio: `Writes from ${pick(HOMES, index)}, after many years of ${pick(TRADES, index)}.`,
  }),
)

// The two lists' lengths share no factor, so stepping through both meets every pair once.
const generated = Array.from({ length: FORMS.length * SUBJECTS.length }, (_, index) => {
  const subject = pick(SUBJECTS, index)
  return {
    title: pick(FORMS, index).replace('#', subject),
    blurb: `${pick(HEROES, index)} ${pick(PLOTS, index).replace('#', subject.toLowerCase())}`,
  }
})

const markup = {
  title: '<img src=x onerror=alert(1)>',
  blurb: 'A thriller in which <b>nothing</b> happens, because every page shows its title as text.',
}

/** The books that every visitor starts with. */
export const books: readonly Book[] = [...generated, markup].map((book, index) => {
  const author = (index * 7) % authors.length
  return {
    ...book,
    id: index + 1,
    authorId: author + 1,
    authorName: authorName(author),
    year: 1921 + ((index * 37) % 100),
    starred: false,
    notes: [],
  }
})
