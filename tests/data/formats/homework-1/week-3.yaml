# A sample of assignment format 1. Every later release must open it, so never edit it.
format: 1
title: {en: "Week 3: beams", th: "สัปดาห์ที่ 3: คาน"}
due: 2027-01-31 16:30
feedback: full
attempts: 2
problems:
  beam: 12
