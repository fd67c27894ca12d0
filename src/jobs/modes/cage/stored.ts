// The smallest graphs that this project has found. They are only shown: no search reads them.
import type { Goal } from '../../../core/cages/goal.ts';

export interface Stored extends Goal {
  readonly vertices: number;
  /** The recipe, as the value of `#graph=`. */
  readonly link: string;
  /** The command that found it. */
  readonly foundBy: string;
}

/**
 * A line a graph: degree, girth, vertices, link and what found it. To store a smaller one, take `vertices` and `link`
 * from its report, and have igraph confirm it with `GIRTH_CAGES=stored npm run bench cages`.
 */
const TABLE = `
3 5 10 g1.u4jZzWNiZuXlcjYFAA girth cage --d 3 --girth 5 --seconds 60 --threads 1
3 6 14 c1.trr8zGNgYGZiBgA girth cage --d 3 --girth 6 --seconds 60 --threads 1
3 7 24 c1.N0ON62NjZWZiZ2Zi4RAWlGIRZ-JmYWIGAA girth cage --d 3 --girth 7 --seconds 60 --threads 1
3 8 30 c1.uEV6H2NgYGFiBgA girth cage --d 3 --girth 8 --seconds 60 --threads 1
3 9 58 g1.o2KfrZNllpTg0JBm45HUlpITl-MTYRGU4GPX1uBQ1VdkYtNh1uFXklNX5lJhl2ORU2dmZ3M2AgA girth cage --d 3 --girth 9 --seconds 60 --threads 1
3 10 70 g1.7MxYM-NjlhRVE2RxMNVg4jBUYNJXYNM3tFOwczYFAA girth cage --d 3 --girth 10 --seconds 60 --threads 1
3 11 112 c1.iqsLpeNjYeFkEGHgZBFj5WFnZueQqZHM8MqzjjIIYeRyT1LXYGNiBgA girth cage --d 3 --girth 11 --seconds 60 --threads 1
3 12 126 c1.PfUX7WNgYGNiBgA girth cage --d 3 --girth 12 --seconds 60 --threads 1
3 13 272 g1.968sSWNkdl7B5GxobmVopmcMAA girth cage --d 3 --girth 13 --seconds 60 --n 272 --threads 1
3 14 384 g1.iXtKYuNgnsDksphpDbNTM-N_xnTZyUByCaOzoZGVkZ65jqEBkDLUMzTSMQMA girth cage --d 3 --girth 14 --seconds 120 --seed 306 --threads 1
3 15 620 g1.xHZU4GNh_sH4i3UOUyfjHsZHzM7GhlamekYA girth cage --d 3 --girth 15 --seconds 60 --n 620 --threads 1
3 16 702 c1.6Ma5GmNg4GBiBgA girth cage --d 3 --girth 16 --seconds 0 --threads 1
3 17 2176 g1.eRPFsGNhZv7HydQqyHSGy9nQ3MrYSM8MAA girth cage --d 3 --girth 17 --seconds 40 --n 2176 --threads 1
3 18 2688 g1.ZtXNGGNhfsQ9Q2Cu6CqR1_wPJJ1NzawMjfQMzQE girth cage --d 3 --girth 18 --seconds 200 --seed 308 --threads 1
3 19 4324 g1.GG-pdWNhZpotwvJdaJUQk7OJuZWRsZ6RCQA girth cage --d 3 --girth 19 --seconds 25 --threads 1
3 20 6072 g1.-09ojgXAC1MSCQAA4Jll2QVBYFlgd1nXZV0W9u3M3U-4P2Y1IoI1IyfeleUzy9MUTETj4BLzFfhA71KhiTJOzQdRWYn56vMDmn8c38UMda18rNumcsY2_Jatm_mKPJPi6KD01DXGBtk25zTQjY6IC6ZX9rxrUlykHglp-ooftnfiu2pU24rEXe2eHviUu2doMpy595V97ZrmDRVo9CvNyp6ml231XGETQMiwLHc5v7ifklv2Oc1lQ5WMNtxFb-O3lBZ4W4x6TtU4cc-awePwM01Ze6F7qA7WTWr-Qy-xv7Bdz0vzv5ZLakFchO5Y8q4IVgQGiBVL2ZVypKFOZb4-SIUdA5YdaxjrVivKKTFOdDT4HOvCoucFmDPkgSHiibuncUdNAQHlBtZnWKufQFa97eYN96LaazjUxehdqc_5WQrVHemuHb9rwnUX-B65DKfggqYgJusPapdcM3KJrhBvxAu8am_B39oSYNFy7G2Cp_gcPQbeMJW9Pk9r44D9MVMBRr1hKivPUAkySZ7Rf_KbxDu1yRmufaIteIZ1Zb5kSJHv1VFzgQvr_3Z3Ons0Xdok1obGkFHuCknDK6YhNoTtQPeREXkZ9pMFMsZ18bexbE07ssH6G7bRAPHc3i8WxdfQJv2_sZmogkNQ1rPCTvPHQBd7KCT0Uf1bcs2QZcP8HBCBR-R3xjzTTI5w84YPWAnoMJ9JJ3RROCEq9mObz_wI2vfOQ318r2u99tg2DWzrYmxIPytPmluIJTkotrr2FD-Rh5JMwbjADKK7pk-mI2FDuSm3aQPaPSirVBxV5qXyXveDixJpKeQuMKPovnVM3qJ8-n7qAfmQvuZmpJzptbBlDJhLXJC_A8-hFzXjqg_5zPSjGbrIlIFu5AhMQJ3kpndVyOheYKs1U8JX6DkYAYN8UlhifbX3wWWpCJWMh9YA2UFlpHNLCrtJxegDW8Z7qcwaE7pmagOcgK6tcW6YijDfLOO6KfCbclBTxb_j545XSg-QU9qBP4BzPMKe2GaNO9Yh5jG3LmVNd5m0ULQ9YH_75def girth cage --d 3 --girth 20 --seconds 40 --n 6072 --threads 1
4 5 19 g1.3oU9FgXAgQkAIAgEQPhev6IUcpJmaP-duiJHFJQHM7VAc-2Aq_c2KJibmhHvfg girth cage --d 4 --girth 5 --seconds 60 --threads 1
4 6 26 c1.lR21N2NgYGZmAQA girth cage --d 4 --girth 6 --seconds 60 --threads 1
4 7 68 g1.rC9R3xNkcdHnFHI2E3GUtTISMROTl9Zy0FSRUNFSZxPX0NHkFLIzE1JREVUTMnM2qnA2AgA girth cage --d 4 --girth 7 --seconds 15 --n 68 --threads 1
4 8 80 c1.qc7ubGNgYGFmAQA girth cage --d 4 --girth 8 --seconds 60 --threads 1
4 9 270 g1.4mzj-GNm6WL6yXiNiWkf00xGZ0NTKzM9EwA girth cage --d 4 --girth 9 --seconds 60 --n 270 --threads 1
4 10 384 g1.SaD9M2Njmcc4nWkOk9UORqEjQLqH2WMV43dGZ6MKZyMrEz0jPUMgaWiqZ6hnaKBjCgA girth cage --d 4 --girth 10 --seconds 40 --threads 1
4 11 713 c1.VmHJI-MX4Zdk0BXSEGbqYrzLGCkjzCuym3EP4z7G_YwnmU4A4SmmiUxLmV4znmBeynSJ-R3jNabpTKuYrzHdZL7FeJeZzZY7Ly9f6zHLJJbHLBZfmb8y72U5zfqRZROQZGNmAQA girth cage --d 4 --girth 11 --seconds 20 --seed 3 --threads 1
4 12 728 c1.x4h13mNgYGNmAQA girth cage --d 4 --girth 12 --seconds 60 --threads 1
5 5 30 g1.P_Q7mGNj5eeUlGfhkOKQEBLgEBTjdzYFAA girth cage --d 5 --girth 5 --seconds 60 --threads 1
5 6 42 c1.bcLwomNgYGZhBQA girth cage --d 5 --girth 6 --seconds 60 --threads 1
5 7 152 c1.6htiCxNiZJNgAAJONhZeFiF2fiCQYWBlY-esz5rCKDSBsbaXMXcuYyNj4UTGhYylUxlbGZcyFvPV9DFmL2IU7mYsaGIM72BsY2xnjFzOuIxxBSPvHMa8yYzcJV2M8xlNXEJitdxtU1lYWAE girth cage --d 5 --girth 7 --seconds 60 --n 152 --threads 1
5 8 170 c1.1Y7l1WNgYGFhBQA girth cage --d 5 --girth 8 --seconds 60 --threads 1
5 9 1116 g1.noHCG2NhfcvltZ6lheMf41nWOWyJR5gnsjobG1pZ6pkCAA girth cage --d 5 --girth 9 --seconds 330 --seed 52 --threads 1
5 10 1320 g1.L3PwF2Nkvcw5jX0Zf5twgLuPoSEA girth cage --d 5 --girth 10 --seconds 20 --n 1320 --threads 1
5 11 2672 c1.0PlHFAGWAWn-OhZFPjQZFyYOOAAAAPkBLnYuQCVeGW8SPVA6LyI_Pz9FRAAAAFMnJhZCKBQ2JAsWQigUNiQgRAAAAFMnWKoE0Qf7BJwJJu8E7QTwBECMCIoIiwiYBPcHzQaiDfIDpgruBaoI0QT7CZwG8Qw6rAepB6sHsgSuBuoH5gm_BJgN4AeFCscDuAXZBo0MgQSsDNcFyAiQBLkInwrpDNsD_QXMCtIM2wrEC8ILxQuyA-oGrgXmCEqlCacJqAm8A6AMywXVCKEDgAmPB_IL5wqCDYQNhQ39A_MG0gXsC7cEvwm7B9gLpgOYCvcFzQiUBO0I4gapDO4DvwWFB-AIoATiC9gEnAfTA80M5QXCCE3hCeIJ4wnXA_YIqAWSDJUDtAjSCrIMwAOvCt4F4AwzxAbBBsIGyQSJBckJsQuAC5EQjxCQEN4N3hHeD94T4AHJEYMPzBTNArcUtA2NEYgCyQ_MDoMVkAuREo8SkBK-Dr4SvhC-FO4O7hLuEO4UBVpZW8QB5RCoD8sTpwGoFcsN5RKkArcOjRO0EwYEBQ girth cage --d 5 --girth 11 --seconds 20 --method construct --threads 1
5 12 2730 c1.vs9nK2NgYGNhBQA girth cage --d 5 --girth 12 --seconds 60 --threads 1
6 5 40 g1.HdXERmNis-ATFDdUdTYyAAA girth cage --d 6 --girth 5 --seconds 60 --threads 1
6 6 62 c1.vi0YSGNgYGZlAwA girth cage --d 6 --girth 6 --seconds 60 --threads 1
6 7 295 c1.X_sirxMUCWRW5Rdg4NXm5WViAAJ5RdHdjI8YW5hk3jKeZVzN1MbUztTJ1MU0h3Ez4xbGrYzm7mWrGbWmMrolOSssZlQomMxoEFAT0MG4jlGzidG6ldEmorKb0VE1ts6kjTG4RH0no_1sRubM1PT0DH3v_FmMLKxsAA girth cage --d 6 --girth 7 --seconds 8 --n 294 --threads 1
6 8 312 c1.hSS-L2NgYGFlAwA girth cage --d 6 --girth 8 --seconds 60 --threads 1
6 9 3420 g1.jLZkxmNku8e-Q_EVRwPrLf4NnAHBPoaWAA girth cage --d 6 --girth 9 --seconds 20 --n 3420 --threads 1
6 10 4880 g1.VHDZd2Nia5Fjusw1TXYJ32ZTZzNDKxMDPRNDAA girth cage --d 6 --girth 10 --seconds 150 --seed 56 --threads 1
6 11 7783 c1.2Jz-oQEXAej-HYECjwED5QGbAu8CAc0FFb8BK4sC4QQipwG5AqIDkAKzAfIBAI4CgALABgOrAcUEjgECOTOKCoYKiArCCqoStg6eFsYGshqfDqYgfuwY6g9Q1g_YD9kP2g_rD-4PUOwPzgujIokW8x3xDYQdyxTrFugY6xjFCbkNoRWGHtYI0x2nDNMdpBfZIJ0G6gubEs4ZrgnQDOkYlyPpGIQUtwH5J9Es1jvXJ5wspzP2PLwDzjq9LN43vx_9Nv82gDfEA48shC_BOfQE8DifLsc22CakLukvqjjbBa87nQW-PIErpTGFKe0p6SXzKoc1lDnyJdMp0jL4Opsf_C_6L_sv-gOsKuk0mDzjJ4477Sz3MeQepCWlJaYlBgUG girth cage --d 6 --girth 11 --seconds 20 --seed 2 --threads 1
6 12 7812 c1.Bm8pKWNgYGNlAwA girth cage --d 6 --girth 12 --seconds 60 --threads 1
7 5 50 g1.SxaXjWNil2XllrJ20HA2rXA2BQA girth cage --d 7 --girth 5 --seconds 60 --threads 1
7 6 90 g1.jXYULWNlT05ysoiXcnMVc7KLFY5xMpN3MZN0NrYy0zMCAA girth cage --d 7 --girth 6 --seconds 60 --threads 1
7 7 646 c1.lw08AgXATSjDARgG8D3P-65tuFBLrSG1GnZVcl1xkXJwUxwphRMHyfK12ZQlymHJRrStpjj4Tz5aEaHWxGEOc-LENl9RLn4Oc3uLp1Gb7V0uK522hlqb1VnlaDOZmtQbl7Quic98K3F91ZK-aVF_4Q5oUta1oIsI81uf-YiJHoP9A3fIck3KmqI9pDmNMIoTXqO6-1gMqY9gXv3me25p6x5zyGITD0jQz2U8YfyQUcZYwvAlbvCDNHtXUMD0DuqSDPALHvcFDliEI8ipIL2defrUdcoYtjE5ywzHUvqnNXmEUFE5OMeOMxyhb5UzSCDEc3xgZLSMBQxlsMEX7suufMqVhMXQd1WL5R8 girth cage --d 7 --girth 7 --seconds 200 --seed 41 --threads 1
7 8 672 c1.AvIkxWNgYGFnBwA girth cage --d 7 --girth 8 --seconds 8 --threads 1
7 9 10438 g1.X52bH2NiP2l5x39lItMyqzV6-5ScjQ3MrQzN9YzMjQE girth cage --d 7 --girth 9 --seconds 40
7 10 15062 g1.BuUcjWNknz2fcbr5U_t9Fc4mJsZWxiZ6xhYmAA girth cage --d 7 --girth 10 --seconds 15
7 11 32874 c1.s-vU6AGiAl39Ns8HqhOKEIYGmxPOAZQUugT0EKMHkwKnCasDzAL6BIIC2gLjA5MFFLQDqAOaA6kNAAAAAAAA2gWQBugCxwLVApMDfcsCugOKA6UBmwfVAvQBlwTtA4cBhgPbBMUB1QGFA5QCsQKIAbQM7i_aSoBkihnNP_sn62H1hwHe5AGzoAHNgALGqQHvywGPvAHl_gGiigGllQHM1wGZ4gGHgQG8_gH4mAHNyAGIzgGS5QG-wwHAwwG_wwHCwwHDwwHEwwGADLoumBXqQNI3pGPfArcw8xWVSrxWg2XkC5xBrR-OV5glvnHwHo1qyC-TVYI5jXKCBK5ywB61YKkmoDfDArNqjS_hX7VC13LUHL5isieWc-859luIC_Asnju5Q69h6HPpCetz_RusKMpEq1eYHdRYpSzLR7Y59Gz6BNd0gC3vXYhDhm7HBo5hpBiKdbM-qVlmlE-NFJgkxzWgU5YDvEG_Fssm-TfrascF8Rj9KKs62ledbYEKzmGrHahI5D6-XIUSiGbnIe5QvjOMTd4KlD_-FopYqyyPbJsLoHjmHe9tvzrgQpgKy3iSKdpg_0i3WOwFn3nYF7tH3CvnXPEG0UjWG64njUDReeAM0kH3HYVg1DjgeckDzWvSHop62SWtMf0M6FbiJI5k20nBer0NgWu2FY8w3DHwevgm2GSiMoh7xUCFX-sD70rqFrBf8C78e_ABwRPLIaFM41GnfNsPxHyLI9xSzEy0ZbMR403tI8cytWmIfeESw33WI_4y7061UvUNuVDNNr9OoGjWfZMOuCGoNIJU_WeHfqACt0_sINN-q1GfaecPzSSYEOt-6E-_VJ4B3GalEqVS6zaHf4wTwlPMNM9NuWa3f_MQmk3vNcRn6lPZf64Pm07BFKtlpTaAgAEGBwc girth cage --d 7 --girth 11 --seconds 300 --seed 203 --threads 1
7 12 32928 c1.iKHCk2NgYGNnBwA girth cage --d 7 --girth 12 --seconds 0 --threads 1
8 5 80 g1.NPDzwGPkYM1OncvobGhgZaFnDAA girth cage --d 8 --girth 5 --seconds 60 --n 80 --threads 1
8 6 114 c1.OqhImWNgYGbnAAA girth cage --d 8 --girth 6 --seconds 60 --threads 1
8 7 774 c1.yWqhCh3ATSjDcRgHcL_n-X7_FCfl3c1BTlzkIDs5uDvJhbuSi5u8RihrpWRtYxahiO1CXiKvO2BsO2na1tZQspakHUz51Gq5tnayruifrbaj2VZR2VTWLSPSVVRXVV1TX_oBD-dxjAdWRBnRbRb0GSH9xC1mLDszTOkFXYxiCovWOIJofGMcm_zSIyQRZoB5LumE9csCx61JK6iv8OIch4wzr0945zJzcFgZ3cU1F7BBj_WjDTuww4EDzDLLLYboZJJpveQ3Amjxsy2pEUxzgTe80xN6EOMV0nAZr3Ebj1kxq2ZgXqPGqWtyKn0-HdyThHFKb0rujU9G17VnTgMyVDD7anNJ2Pj1RRLSPmYyJisTcib9MRl-NDlxK4pL_gA girth cage --d 8 --girth 7 --seconds 50 --n 774 --seed 2 --threads 1
8 8 800 c1.BERbCmNgYGHnAAA girth cage --d 8 --girth 8 --seconds 60 --threads 1
8 9 20160 l1.dUfWgj2Nuw3CQBBEtRllEO5KG3jubB-X0QIlEBAQ8BGYHJFQAwmCIuiBUiiAgICAOVsimtPMe7cy-s5ud_nE50NOLzlOrxd5n2W72K0O3bxbbtb7scJbD6bRk09Ma0dyRNPGERxsUHmAo-aLwTpbkYjU3pgmzz0DMGgUjlDL4EfcQvF7hVMcFFSm-a-wAu8OSuCEXJQf girth cage --d 8 --girth 9 --seconds 60 --n 20160 --threads 1
8 10 36290 g1.4mL_hGPkWL-TaWfktgVMzxcwNyxhcrY0NbUyttAzMzQBAA girth cage --d 8 --girth 10 --seconds 55
8 11 39177 c1.ColX8RXMaUiTARzHcX7_vMVroVB0gFYWFciIetGLiN4EEWpgQUZQdGAgaVQUSfTwqBvT5TyXmfOYM-e15bW0nNo85gx1eEydupqbx2YqU2eL0bI3X76vPtEG6vYaDIQ6lB9CdQF7zBj2yiAjKqjUi-Gwwa7w4J29-lBLmNmnPshCRST2lviqgjcwidzQSt_VPUYoMRH226vL5wmLBq6c28it5dZxe6IbGjAVo8tH0239I2GE5qHx1s9CMDE7cjgOMyLILo7Vo_iu9fX2Pv29xsTMd1CfypWj79h6kvG6-KrheYkUH27ITny8Yzk4xUO_DPYDmkuauLFUZxZEtdDf9BSilUULCyULBYtPLJpYWCLm-HhzxSqDLsH0VBXV80DwSlQBSbw9citl85w6G58rMH2ISf2eUC6A4ry4Erz9Ixnov-xOWYlvEUCfbIt1R_0qhfKM7S220govLNw35WI8cUUClQoTWowb0PGeFpfwJYt2_EbE5BiB0oYeBTbnELPEsXIWOQucZY4-pCiL1pqx1kCWCbjyaDToTwfKikgqoNFeuM2o7kR7QJ8O0y4UZVJrPu3OjwoSBTT3Yr6U1s1ob4PbjTYnmnMop4r04eYWlOvAW4akC_Yq2vBXz2C7gKRaTPo5ZuGxQ5lNa9XUqsSMmOwm8AJNzWgtIbEbGXLSqlCgoCF_4QCESxhiaNnxvzUlGGSojyEdQwMMaRnyTKJWRB7nLjuSTi4FacdhkxBPSU4BpXtbrTB9hbCGvmkwn0XDsxjYgihyNW3otOua_rFBju6jmlj5y7lylJ11CNHJoouFhkUPCzWLbhbS41IZ-EnFJ_nPhvlYPfI3WRBX1Yi2F_w8-Pj6_QM girth cage --d 8 --girth 11 --seconds 300 --seed 301 --threads 1
8 12 39216 c1.If3ifGNgYGPnAAA girth cage --d 8 --girth 12 --seconds 60 --threads 1
`;

export const STORED: readonly Stored[] = TABLE.trim()
  .split('\n')
  .map((line) => {
    const [d, girth, vertices, link, ...words] = line.split(' ');
    return { d: Number(d), girth: Number(girth), vertices: Number(vertices), link, foundBy: words.join(' ') };
  });

export const storedFor = ({ d, girth }: Goal): Stored | undefined =>
  STORED.find((stored) => stored.d === d && stored.girth === girth);
